import { work } from '../setup/worker.ts';
import { exit } from '../shared/interrupt.ts';

await work(process.argv[2] ?? '', process.env);
await exit(0);
