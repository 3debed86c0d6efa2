import { terminalLog } from '../io/terminal-log.ts';
import { work } from '../setup/worker.ts';
import { exit } from '../shared/interrupt.ts';

void work(process.argv.slice(2), process.env, (root) => terminalLog(root, process.env)).then(() => exit(0));
