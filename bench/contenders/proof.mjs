// Begins to watch a database that is up, queries it once, and asks for its use; and all that a second time. Prints the
// milliseconds of each check, of which the first also loads the client. It needs a Node that runs TypeScript.
import { registerHooks } from 'node:module';
import path from 'node:path';
import { findUse } from '../../src/run/use.ts';
import { Setup } from '../../src/setup/setup.ts';
import { beginWatch } from '../../src/setup/watch.ts';
import { logIn, SERVERS } from './login.mjs';

// The clients are loaded from dist/, as the action loads them, and not from their many files in node_modules.
registerHooks({
  load(url, context, next) {
    const [, library] = /\/src\/libraries\/(\w+)\.ts$/.exec(url) ?? [];
    if (!library) return next(url, context);
    const bundle = JSON.stringify(path.join(import.meta.dirname, '../../dist', `${library}.js`));
    const source = `import { createRequire } from 'node:module';
      export const { Client, createConnection } = createRequire(${bundle})(${bundle});`;
    return { format: 'module', source, shortCircuit: true };
  },
});

const [setup] = await Setup.all(process.argv[2]);
const { plan } = await setup.read('ready');
const context = { settings: { env: process.env }, signal: new AbortController().signal };
const tests = { command: [], cwd: '.', proof: 'auto', reports: async () => ({ reports: [], cases: [] }) };

async function timeCheck() {
  const beforeMark = performance.now();
  await beginWatch(setup, 'here', context);
  const marking = performance.now() - beforeMark;

  await logIn(SERVERS[plan.engine], plan.connection.port);

  const beforeVerdict = performance.now();
  const { use } = await findUse(setup, tests, context);
  if (use !== 'used') throw new Error(`The database is ${use}.`);
  return marking + performance.now() - beforeVerdict;
}

console.log(JSON.stringify({ first: await timeCheck(), second: await timeCheck() }));
