import { open } from 'node:fs/promises';
import { ifPresent } from '../../shared/files/fs.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import type { Monitor } from '../provider.ts';
import { remedyFor } from './causes.ts';
import { hasEnded } from './stop.ts';

/** How all three servers begin a line, in UTC. */
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ]+(\d?\d)(:\d\d:\d\d)(\.\d+)?/;

/** The log from a place on, or else its last part. */
export async function readLog(file: string, from = 0): Promise<string> {
  const handle = await ifPresent(open(file));
  if (!handle) return '';
  try {
    const { size } = await handle.stat();
    const start = Math.max(from, size - 4 * MIB);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(Math.max(size - start, 0)), { position: start });
    return buffer.toString('utf8', 0, bytesRead);
  } finally {
    await handle.close();
  }
}

function isBefore(line: string, moment: number): boolean {
  const [, day, hour = '', time, fraction = '.999'] = TIMESTAMP.exec(line) ?? [];
  return !!day && Date.parse(`${day}T${hour.padStart(2, '0')}${time}${fraction}Z`) < moment;
}

export const nativeMonitor: Monitor = {
  async causeOfDeath({ server }) {
    return server && hasEnded(server.step) ? 'ended' : undefined;
  },
  remedyFor: (log) => remedyFor(log),
  async log({ server }, count, _, since = 0) {
    const lines = (server ? await readLog(server.logFile) : '').split(/\r?\n/).filter(Boolean);
    return lines
      .slice(lines.findLastIndex((line) => isBefore(line, since)) + 1)
      .slice(-count)
      .join('\n');
  },
};
