import { createHash, X509Certificate } from 'node:crypto';

const [MAGIC, VERSION, TRUSTED_CERTIFICATE] = [0xfeedfeed, 2, 2];
/** What the format's checksum has between the password and the content. */
const SALT = 'Mighty Aphrodite';

function unsigned(value: number, bytes: number): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

const text = (ascii: string) => Buffer.concat([unsigned(ascii.length, 2), Buffer.from(ascii)]);

/** A JKS file with this one certificate and an empty password, for drivers that read no PEM. PKCS #12 would need a password. */
export function trustStoreOf(pem: string): Buffer {
  const { raw } = new X509Certificate(pem);
  const creationDate = Buffer.alloc(8);
  const content = Buffer.concat([
    ...[MAGIC, VERSION, 1, TRUSTED_CERTIFICATE].map((value) => unsigned(value, 4)),
    text('db-matrix'),
    creationDate,
    text('X.509'),
    unsigned(raw.length, 4),
    raw,
  ]);
  return Buffer.concat([content, createHash('sha1').update(SALT).update(content).digest()]);
}
