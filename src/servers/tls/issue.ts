import { KeyObject, randomBytes, webcrypto } from 'node:crypto';
import { isIP, isIPv4 } from 'node:net';
import * as x509 from '../../libraries/x509.ts';
import { DAY } from '../../shared/time.ts';

const ECDSA = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
/** Such a key takes a hundred times as long to make. */
const RSA = {
  name: 'RSASSA-PKCS1-v1_5',
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
  hash: 'SHA-256',
};
const LOOPBACK = ['localhost', '127.0.0.1', '::1'];
const LONGEST_COMMON_NAME = 64;

/** Each is PEM. */
export interface Issued {
  ca: string;
  certificate: string;
  key: string;
}

const newKeys = (algorithm: typeof ECDSA | typeof RSA) =>
  webcrypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);

function alternativeNames(ownHosts: string[]) {
  const hosts = [...new Set([...ownHosts, ...LOOPBACK])];
  // Before version 15, libpq looks for an address among the DNS names.
  const names = hosts.filter((each) => !isIP(each) || isIPv4(each));
  return new x509.SubjectAlternativeNameExtension([
    ...names.map((value) => ({ type: 'dns' as const, value })),
    ...hosts.filter((each) => isIP(each)).map((value) => ({ type: 'ip' as const, value })),
  ]);
}

/** A new CA, and the one certificate that it ever signs: its key is not kept. */
export async function issue(hosts: [string, ...string[]], needsRsaKey = false): Promise<Issued> {
  const [caKeys, serverKeys] = await Promise.all([newKeys(ECDSA), newKeys(needsRsaKey ? RSA : ECDSA)]);
  const { digitalSignature, keyEncipherment } = x509.KeyUsageFlags;
  const caName = [{ CN: [`db-matrix CA ${randomBytes(6).toString('hex')}`] }];
  const signed = {
    issuer: caName,
    signingKey: caKeys.privateKey,
    signingAlgorithm: ECDSA,
    // A container's clock may be behind. Apple's systems refuse a certificate that lasts much over a year.
    notBefore: new Date(Date.now() - DAY),
    notAfter: new Date(Date.now() + 365 * DAY),
  };
  // From 3.13 on, Python insists on the identifiers and usages of keys.
  const ca = await x509.X509CertificateGenerator.create({
    ...signed,
    subject: caName,
    publicKey: caKeys.publicKey,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
      await x509.SubjectKeyIdentifierExtension.create(caKeys.publicKey),
    ],
  });
  const certificate = await x509.X509CertificateGenerator.create({
    ...signed,
    subject: [{ CN: [hosts[0].slice(0, LONGEST_COMMON_NAME)] }],
    publicKey: serverKeys.publicKey,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(needsRsaKey ? digitalSignature | keyEncipherment : digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      await x509.AuthorityKeyIdentifierExtension.create(caKeys.publicKey),
      alternativeNames(hosts),
    ],
  });
  return {
    ca: `${ca.toString('pem')}\n`,
    certificate: `${certificate.toString('pem')}\n`,
    key: String(KeyObject.from(serverKeys.privateKey).export({ type: 'pkcs8', format: 'pem' })),
  };
}
