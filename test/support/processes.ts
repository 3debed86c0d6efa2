import { readFileSync } from 'node:fs';
import { until } from './project.ts';

/** A line of shell that writes its process id to `file`, and never ends by itself within a test. */
export const hang = (file = 'pid') => `echo $$ > ${file}.new; mv ${file}.new ${file}; exec sleep 900`;

/** Waits until `hang` has started in the project, and gives its process id. */
export async function hangingProcess(app, file = 'pid') {
  await until(() => app.has(file));
  return Number(app.read(file));
}

/** A process that has ended, and that nobody has waited for, is not alive. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Kills what `start` gave, and waits for its end, though its children may keep its pipes open. */
export async function crash({ child }) {
  child.kill('SIGKILL');
  await until(() => child.signalCode);
}
