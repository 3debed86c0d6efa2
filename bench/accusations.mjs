import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAVEN_ARTIFACTS, REPOSITORY } from '../test/rig/places.mjs';
import { COMMANDS, FILES, REPORTS, variables } from './contenders/quick-tests.mjs';
import { timeProcess } from './measure.mjs';
import { boundRow, NODE, workspace } from './workspace.mjs';

const RUNS = Number(process.env.SOAK_RUNS ?? 500);
/** Two at a time keep two cores busy, as a build does. */
const AT_ONCE = 2;
const SERVERS = {
  'native PostgreSQL': 'engine: postgresql\nnative: always',
  'native MariaDB': 'engine: mariadb\nversion: "11.4"\nnative: always',
  'PostgreSQL in a container': 'engine: postgresql\nversion: 17',
  'MariaDB in a container': 'engine: mariadb',
  'MySQL in a container': 'engine: mysql\ndependencies: [mysql:mysql-connector-java:8.0.33]',
};
/** Seven, so that each runner meets each in turn. */
const ZONES = [
  'UTC',
  'Asia/Kolkata',
  'America/Los_Angeles',
  'Pacific/Kiritimati',
  'Asia/Kathmandu',
  'America/St_Johns',
  'Europe/Berlin',
];

/** Runs a command as the run action does, on the database that is up. Gives what is wrong with the verdict, if anything. */
async function faultOf(app, command, zone) {
  for (const name of REPORTS) rmSync(path.join(app.cwd, name), { recursive: true, force: true });
  const inputs = {
    GITHUB_WORKSPACE: app.cwd,
    INPUT_PROFILE: 'db',
    INPUT_COMMAND: command,
    INPUT_PROOF: 'strict',
    'INPUT_MIN-TESTS': '1',
  };
  const options = { ...app.options, env: { ...app.options.env, ...inputs, TZ: zone } };
  const failure = await timeProcess(NODE, [path.join(REPOSITORY, 'dist', 'run.js')], options).then(
    () => undefined,
    String,
  );
  const { use, work } = JSON.parse(readFileSync(path.join(app.cwd, '.db-matrix/db/db-matrix.json'), 'utf8'));
  return failure ?? (use === 'used' && work > 0 ? undefined : `${use}, with ${work} counted`);
}

async function countAccusations([server, profile], runs) {
  const app = workspace({
    ...FILES,
    'databases/db/profile.yml': `${profile}\nrepositories: ["${pathToFileURL(MAVEN_ARTIFACTS)}"]`,
  });
  Object.assign(app.options.env, variables(), { GRADLE_USER_HOME: path.join(app.cwd, '.gradle') });
  await app.cli('up', 'db', '--repositories', pathToFileURL(MAVEN_ARTIFACTS).href);
  const commands = Object.entries(COMMANDS);
  let wrong = 0;
  for (let run = 0; run < runs; run++) {
    const [[runner, command], zone] = [commands[run % commands.length], ZONES[run % ZONES.length]];
    const fault = await faultOf(app, command, zone);
    if (fault) console.error(`${server}, ${runner}, ${zone}: ${fault}`);
    if (fault) wrong++;
  }
  await app.cli('down');
  return boundRow(`${server}: ${runs} runs of one quick test`, wrong, 0, 'not green and "used"');
}

export async function* rows() {
  const waiting = Object.entries(SERVERS);
  const runs = Math.ceil(RUNS / waiting.length);
  const found = [];
  const lane = async () => {
    for (let server = waiting.shift(); server; server = waiting.shift())
      found.push(await countAccusations(server, runs));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  yield* found;
}
