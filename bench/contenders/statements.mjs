// A suite of small statements, each a round trip of its own, under "db-matrix run". Prints the milliseconds that they take
// with and without its watch. Whole runs differ by more than the watch costs, so the two take turns in one: for every
// other slice, db-matrix is stopped.
import { SERVERS } from './login.mjs';

const SLICE = 1000;
const client = await SERVERS[process.env.DB_ENGINE].connect(Number(process.env.DB_PORT));
const took = { unwatched: 0, watched: 0 };
try {
  for (let done = 0; done < Number(process.argv[2]); done += SLICE) {
    for (const [state, signal] of Object.entries({ unwatched: 'SIGSTOP', watched: 'SIGCONT' })) {
      process.kill(process.ppid, signal);
      const started = performance.now();
      for (let count = 0; count < SLICE; count++) await client.query(`select ${count}`);
      took[state] += performance.now() - started;
    }
  }
} finally {
  process.kill(process.ppid, 'SIGCONT');
}
console.log(`took ${JSON.stringify(took)}`);
await client.end();
