import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SERVERS } from './contenders/login.mjs';
import { boundRow, NODE, workspace } from './workspace.mjs';

const REPEATS = 50;
const LOGIN = pathToFileURL(path.join(import.meta.dirname, 'contenders', 'login.mjs')).href;
const ONE_QUERY = `import { logIn, SERVERS } from '${LOGIN}';
await logIn(SERVERS[process.env.DB_ENGINE], Number(process.env.DB_PORT));`;

async function countAccusations(engine) {
  const app = workspace({ 'databases/db/profile.yml': `engine: ${engine}\ndependencies: []`, 'test.mjs': ONE_QUERY });
  let accusations = 0;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const { stdout } = await app.cli('run', '--json', '--reuse-init', '--', NODE, 'test.mjs');
    if (JSON.parse(stdout).details.db.use !== 'used') accusations++;
  }
  return boundRow(`${engine}: ${REPEATS} runs of one query`, accusations, 0, 'not "used"');
}

export async function* rows() {
  yield* await Promise.all(Object.keys(SERVERS).map(countAccusations));
}
