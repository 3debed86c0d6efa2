import { randomInt } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Plan } from '../plan/plan.ts';
import { readConnection } from '../profiles/connection-keys.ts';
import { codeOf, Failure } from '../shared/errors/errors.ts';
import { ifPresent } from '../shared/files/fs.ts';
import { isRunning, processIdOf } from '../shared/processes/process-id.ts';
import type { DatabaseContext, PortUndo } from './context.ts';

/** Below the ports that systems give to outgoing connections. */
const OTHER_PORTS = [20000, 32000] as const;

/** A runtime's complaint that a port has been taken since it was claimed, and how often another is tried then. */
export const PORT_ATTEMPTS = 5;
export const PORT_CLASH = /address already in use|port is already allocated|ports are not available/i;

function isTaken(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', (error) => resolve(codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EACCES'));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}

/** macOS and Windows let us bind a port of the loopback address while another server has it on every address. */
function answers(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host: '127.0.0.1', port, timeout: 200 });
    const end = (answer: boolean) => {
      socket.destroy();
      resolve(answer);
    };
    socket
      .on('connect', () => end(true))
      .on('error', () => end(false))
      .on('timeout', () => end(false));
  });
}

async function isFree(port: number): Promise<boolean> {
  if ((await isTaken('127.0.0.1', port)) || (await isTaken('::1', port))) return false;
  return process.platform === 'linux' || !(await answers(port));
}

/**
 * Keeps the user's other set-ups off a port until a server holds it, which may be a whole pull away. A claim lasts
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
    if (local && !(await isFree(port))) continue;
    if (await reservePort(port, context)) return port;
  }
  throw new Failure('No free port was found.', { remedy: 'Run "db-matrix down --all".' });
}

export async function releasePort({ file, owner }: PortUndo): Promise<void> {
  const held = await readFile(file, 'utf8').catch(() => undefined);
  if (held === owner || held === '') await rm(file, { force: true });
}

/** A port in a profile's own URL may be written in the tests too. And a port that is taken now cannot be had later. */
export function mayStartServerBeside({ profile, connection }: Plan, running: Plan[]): boolean {
  const hasOwnUrl = !!readConnection(profile.properties).url;
  return !hasOwnUrl && running.every((other) => other.connection.port !== connection.port);
}
