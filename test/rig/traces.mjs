import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

function commandLineOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** The directories and processes of the native servers that were started from this store. */
export function nativeTraces(home) {
  const prefix = `db-matrix-server-${createHash('sha256').update(JSON.stringify(home)).digest('hex').slice(0, 8)}-`;
  const entriesOf = (directory) => (existsSync(directory) ? readdirSync(directory) : []);
  return [
    ...['/tmp', '/dev/shm'].flatMap((parent) => entriesOf(parent).filter((name) => name.startsWith(prefix))),
    ...entriesOf(path.join(home, 'servers')).filter((name) => name.startsWith('.work')),
    ...entriesOf('/proc').filter((pid) => /^\d+$/.test(pid) && commandLineOf(pid).includes(prefix)),
  ];
}
