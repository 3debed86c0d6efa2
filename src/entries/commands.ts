import { runCli } from '../cli/program.ts';
import { exit } from '../shared/processes/interrupt.ts';

// A reader such as "head" may leave early. Tear-down must go on without it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

void runCli(process.argv.slice(2), process.cwd(), process.env).then(exit);
