import { randomInt } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { codeOf, Failure } from '../../shared/errors.ts';
import { ifPresent } from '../../shared/files.ts';
import { isRunning, processIdOf } from '../../shared/process-id.ts';
import type { DatabaseContext, PortUndo } from '../context.ts';

/** Below the ports that systems give to outgoing connections. */
const OTHER_PORTS = [20000, 32000] as const;

function isTaken(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', (error) => resolve(codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EACCES'));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}

/**
 * Keeps the user's other set-ups off a port until a container holds it, which may be a whole pull away. A claim lasts
 * only as long as its process, so a crash blocks nothing. False if another has the port.
 */
export async function reservePort(port: number, { undoLog, id }: DatabaseContext): Promise<boolean> {
  const file = path.join(tmpdir(), `db-matrix-ports-${process.getuid?.() ?? 'user'}`, String(port));
  const owner = JSON.stringify({ id, ...processIdOf() });
  await undoLog.record({ kind: 'port', file, owner });
  try {
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    const held = await ifPresent(readFile(file, 'utf8'));
    // An empty claim is what a kill leaves between making the file and writing it.
    if (held !== undefined && !(held && isRunning(JSON.parse(held)))) await rm(file, { force: true });
    await writeFile(file, owner, { flag: 'wx' });
    return true;
  } catch (error) {
    // Where no claim can be written, the runtime's own refusal of a taken port must do.
    return codeOf(error) !== 'EEXIST';
  }
}

/** `wanted` if it is free, and otherwise another port. A remote runtime's ports cannot be tried from here. */
export async function claimPort(wanted: number | undefined, local: boolean, context: DatabaseContext): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = (attempt === 0 && wanted) || randomInt(...OTHER_PORTS);
    if (local && ((await isTaken('127.0.0.1', port)) || (await isTaken('::1', port)))) continue;
    if (await reservePort(port, context)) return port;
  }
  throw new Failure('No free port was found.', { remedy: 'Run "db-matrix down --all".' });
}

export async function releasePort({ file, owner }: PortUndo): Promise<void> {
  const held = await readFile(file, 'utf8').catch(() => undefined);
  if (held === owner || held === '') await rm(file, { force: true });
}
