// A suite of small statements, each a round trip of its own. Prints the milliseconds that they took.
import { SERVERS } from './login.mjs';

const client = await SERVERS[process.env.DB_ENGINE].connect(Number(process.env.DB_PORT));
const started = performance.now();
for (let count = 0; count < Number(process.argv[2]); count++) await client.query(`select ${count}`);
console.log(`took ${performance.now() - started}`);
await client.end();
