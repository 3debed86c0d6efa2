// What a native PostgreSQL's commands spend their time on.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { median, ROUNDS, timeProcess } from './measure.mjs';
import { NATIVE_POSTGRES } from './native.mjs';
import { CLI, NODE, seconds, slowRepository, workspace } from './workspace.mjs';

// Each phase lasts from its moment of `contenders/moments.cjs` until the next phase.
const UNTIL_PLANNED = { process: "Node's own start", loading: 'loading the CLI, reading the profile' };
const WARM_START = {
  ...UNTIL_PLANNED,
  locale: 'checking the store, copying the data directory',
  server: 'the server, until it has its port',
};

const PHASES_OF_UP = { ...WARM_START, login: 'account, database, two log-ins, variables' };
const PHASES_OF_RUN = {
  ...WARM_START,
  login: 'account, database, three log-ins, variables',
  true: 'the command, the verdict, stopping and removing the server',
};
const PHASES_OF_FIRST_UP = {
  ...UNTIL_PLANNED,
  locale: 'the download',
  xz: 'unpacking, beside `localedef` if en_US is missing',
  initdb: '`initdb`, keeping its directory, copying it',
  server: 'the server, account, log-ins, keeping the compiled CLI',
};

async function momentsOf(app, args) {
  const file = path.join(app.cwd, 'moments.json');
  const options = { ...app.options, env: { ...app.options.env, BENCH_MOMENTS: file } };
  const preload = path.join(import.meta.dirname, 'contenders', 'moments.cjs');
  const { ms } = await timeProcess(NODE, ['--require', preload, CLI, ...args], options);
  await app.cli('down');
  return { process: 0, ...JSON.parse(readFileSync(file, 'utf8')), end: ms };
}

/** A row for each phase of a command. `getApp` gives the project of each round. */
async function* phaseRows(title, phases, getApp, args, rounds = ROUNDS) {
  const samples = [];
  while (samples.length < rounds) samples.push(await momentsOf(getApp(), args));
  const names = Object.keys(phases);
  for (const [index, name] of names.entries()) {
    const next = names[index + 1] ?? 'end';
    const ms = median(samples.map((moments) => moments[next] - moments[name]));
    yield [`${title}: ${phases[name]}`, seconds(ms), '', '', '', undefined];
  }
}

export async function* rows() {
  const { url } = await slowRepository();
  const up = ['up', 'db', '--repositories', url];
  const run = ['run', '--', 'true'];
  const warm = workspace(NATIVE_POSTGRES);
  for (const args of [up, run]) await momentsOf(warm, args);
  yield* phaseRows('`up`', PHASES_OF_UP, () => warm, up);
  yield* phaseRows('`run -- true`', PHASES_OF_RUN, () => warm, run);
  yield* phaseRows('`up`, empty store', PHASES_OF_FIRST_UP, () => workspace(NATIVE_POSTGRES), up, Math.min(ROUNDS, 3));
}
