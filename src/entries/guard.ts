// On Windows, ends a command's processes if db-matrix is killed. See `startGuard`.

import { endDescendants } from '../shared/processes/windows.ts';

const [pid = 0, started = 0] = process.argv.slice(2).map(Number);
process.stdin
  .on('error', () => {})
  .on('close', () => endDescendants(pid, started))
  .resume();
