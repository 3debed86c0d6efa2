import { readFileSync } from 'node:fs';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { LoginRefused } from './connection.ts';
import { isLoopback } from './urls/address.ts';

export interface Tls {
  rejectUnauthorized: boolean;
  ca?: string;
  checkServerIdentity?: () => undefined;
}

const USE_OUR_TLS = 'For a server that db-matrix starts, set "tls: true" in the profile.';

function readRootCertificate(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new Failure(`The CA that the URL names cannot be read: ${messageOf(error)}`, {
      remedy: `${USE_OUR_TLS} Or correct the path.`,
    });
  }
}

/** The failure for an error that no later attempt would be spared. */
function lastingFailure(error: unknown): Failure | undefined {
  const message = messageOf(error);
  if (/does not support (SSL|secure)/i.test(message)) {
    return new Failure('The URL asks for TLS, and the server has none.', {
      remedy: `${USE_OUR_TLS} Or take TLS out of the URL.`,
    });
  }
  if (/alert handshake failure|unsupported protocol/i.test(message)) {
    return new Failure(`The server and db-matrix have no version or cipher of TLS in common: ${message.trim()}`, {
      remedy: 'Use a version of the server that has TLS 1.2, or do without TLS.',
    });
  }
  if (error instanceof LoginRefused || !/certificate/i.test(message)) return undefined;
  return new Failure(`The URL asks to verify the server's certificate, and that fails: ${message}`, {
    remedy: `${USE_OUR_TLS} Or have the URL name the certificate's host and its CA.`,
  });
}

/**
 * The TLS settings to try in turn for a URL's mode, in the words of PostgreSQL's, MySQL's or MariaDB's driver.
 * With no mode, drivers prefer TLS and do without it.
 */
export function tlsChoices(mode: string | undefined, host: string, rootCertificate?: string): (Tls | undefined)[] {
  const unverified = { rejectUnauthorized: false };
  const name = mode?.toLowerCase() ?? '';
  if (/^(disable|false)/.test(name)) return [undefined];
  if (/^(require|trust)/.test(name)) return [unverified];
  if (!/^(verify|true)/.test(name)) return isLoopback(host) ? [undefined, unverified] : [unverified, undefined];
  const ca =
    rootCertificate && !rootCertificate.startsWith('classpath:') ? readRootCertificate(rootCertificate) : undefined;
  return [{ rejectUnauthorized: true, ca, ...(name.endsWith('ca') && { checkServerIdentity: () => undefined }) }];
}

/** Connects with the first choice, and with the second only if the server's objection was about TLS. */
export async function withTls<T>(
  choices: (Tls | undefined)[],
  connect: (tls: Tls | undefined) => Promise<T>,
): Promise<T> {
  const [first, second] = choices;
  try {
    return await connect(first);
  } catch (error) {
    if (choices.length === 1) throw (first && lastingFailure(error)) ?? error;
    if (!/ssl|secure|encryption/i.test(String(error))) throw error;
    return connect(second);
  }
}
