import { terminalLog } from '../io/terminal-log.ts';
import { work } from '../setup/background.ts';
import { exit } from '../shared/processes/interrupt.ts';

void work(process.argv.slice(2), process.env, (root) => terminalLog(root, process.env)).then(() => exit(0));
