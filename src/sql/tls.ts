import { readFileSync } from 'node:fs';
import { isLoopback } from './urls/address.ts';

export interface Tls {
  rejectUnauthorized: boolean;
  ca?: string;
  checkServerIdentity?: () => undefined;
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
    rootCertificate && !rootCertificate.startsWith('classpath:') ? readFileSync(rootCertificate, 'utf8') : undefined;
  return [{ rejectUnauthorized: true, ca, ...(name.endsWith('ca') && { checkServerIdentity: () => undefined }) }];
}

/** Connects with the first choice, and with the next only if the server's objection was about TLS. */
export async function withTls<T>(
  [choice, ...others]: (Tls | undefined)[],
  connect: (tls: Tls | undefined) => Promise<T>,
): Promise<T> {
  try {
    return await connect(choice);
  } catch (error) {
    if (others.length === 0 || !/ssl|secure|encryption/i.test(String(error))) throw error;
    return withTls(others, connect);
  }
}
