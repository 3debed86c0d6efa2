import { exit } from '../front/interrupt.ts';
import { work } from '../setup/worker.ts';

await work(process.argv[2] ?? '', process.env);
await exit(0);
