import { randomInt } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import path from 'node:path';
import { codeOf, Failure } from '../../core/errors.ts';
import { ifPresent } from '../../core/files.ts';
import type { DatabaseContext } from '../context.ts';

export interface PortUndo {
  kind: 'port';
  file: string;
  owner: string;
}

/** Below the ports that systems give to outgoing connections. */
const SPARE_PORTS = [20000, 32000] as const;

function isTaken(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', (error) => resolve(codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EACCES'));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}

/**
 * `wanted` if it is free, and otherwise another port. A claim file keeps our other set-ups off it during the pull.
 * A remote engine's ports cannot be tried from here.
 */
export async function claimPort(
  wanted: number | undefined,
  local: boolean,
  { settings, journal, id }: DatabaseContext,
): Promise<number> {
  const directory = path.join(settings.home, 'state', 'ports');
  await mkdir(directory, { recursive: true, mode: 0o700 });
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = (attempt === 0 && wanted) || randomInt(...SPARE_PORTS);
    if (local && ((await isTaken('127.0.0.1', port)) || (await isTaken('::1', port)))) continue;
    const file = path.join(directory, String(port));
    await journal.record({ kind: 'port', file, owner: id });
    try {
      await writeFile(file, id, { flag: 'wx' });
      return port;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
  throw new Failure('No free port was found.', { remedy: 'Run "db-matrix down --all".' });
}

export async function releasePort({ file, owner }: PortUndo): Promise<void> {
  if ((await ifPresent(readFile(file, 'utf8'))) === owner) await rm(file, { force: true });
}
