import { X509Certificate } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import path from 'node:path';
import { tlsOf } from '../../engines/registry.ts';
import { hostNamesOf } from '../../plan/companions.ts';
import type { Plan } from '../../plan/plan.ts';
import { tlsFilesIn } from '../../plan/tls.ts';
import { ifPresent, replaceFile } from '../../shared/files/fs.ts';
import type { DatabaseContext } from '../context.ts';
import { trustStoreOf } from './trust-store.ts';

function isFor(host: string, pem: string): boolean {
  const certificate = new X509Certificate(pem);
  return !!(isIP(host) ? certificate.checkIP(host) : certificate.checkHost(host));
}

/**
 * The certificate for the plan's address and its key, as one PEM text; `undefined` for a server without `tls`. Its CA is on
 * disk afterwards. A set-up keeps its first one, so that clients go on trusting the server that `reset` starts.
 */
export async function serverCertificate(
  { engine, profile, connection: { host, caFile } }: Plan,
  { directory }: DatabaseContext,
): Promise<string | undefined> {
  if (!caFile) return undefined;
  const files = tlsFilesIn(directory);
  const kept = await ifPresent(readFile(files.server, 'utf8'));
  if (kept && isFor(host, kept)) return kept;

  const { issue } = await import('./issue.ts');
  const { ca, certificate, key } = await issue([host, ...hostNamesOf(profile)], tlsOf(engine).needsRsaKey);
  await mkdir(path.dirname(files.ca), { recursive: true });
  await writeFile(files.ca, ca);
  await writeFile(files.trustStore, trustStoreOf(ca));
  await replaceFile(files.server, certificate + key, 0o600);
  return certificate + key;
}
