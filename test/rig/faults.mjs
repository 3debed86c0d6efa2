// One round of the soak: two commands at once in one repository, each of which gets a signal at a seeded moment.
import { execFileSync, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAVEN_ARTIFACTS, REPOSITORY } from './places.mjs';
import { nativeTraces } from './traces.mjs';

const CLI = path.join(REPOSITORY, 'dist', 'cli.js');
const ORIGINAL = 'mine=1\n';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGKILL'];
const HANG_LIMIT = 120_000;
const AUGMENT = ['--augment', 'app.properties'];
const NATIVE = `native: always\nrepositories: ["${pathToFileURL(MAVEN_ARTIFACTS)}"]`;
/** It fails on the second profile, but exits with 0 when it is stopped. So no run may be green. */
const TESTS = 'trap "exit 0" INT TERM; sleep 600 & sleep 0.2; kill $!; test "$DB_PROFILE" = a';

/** Numbers from 0 to 1, the same for the same seed. */
function randomNumbers(seed) {
  let drawn = 0;
  return () => createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

const SOURCES = ['container', 'embedded', 'native'];
export const sourceOf = (seed) => SOURCES[seed % SOURCES.length];

/** Every other round has a companion: Redis in a container, or beside a native server another one. */
export const hasCompanion = (seed) => seed % 2 === 0;

/** What a seed stands for. */
function scenarioOf(seed, profile) {
  const random = randomNumbers(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  // A native server is mostly in the store already. Otherwise each signal would come while it is unpacked.
  const isStoreWarm = sourceOf(seed) === 'native' && random() < 0.8;
  // A signal comes within about the time that the command takes, in milliseconds.
  const alone = { container: 2500, embedded: 0, native: isStoreWarm ? 800 : 2500 }[sourceOf(seed)];
  const start = alone + (hasCompanion(seed) ? 700 : 0);
  const commands = [
    { args: ['up', profile, ...AUGMENT, '--extend', 'sleep 0.2'], takes: 700 + start },
    { args: ['up', profile, ...AUGMENT, '--no-wait'], takes: 500 + start / 5 },
    { args: ['run', ...AUGMENT, '--', 'sh', '-c', TESTS], takes: 1000 + start },
    { args: ['down'], takes: 400 + start / 5 },
  ];
  const fault = () => {
    const { args, takes } = pick(commands);
    return { args, signal: pick(SIGNALS), moment: random() * takes };
  };
  return { isStoreWarm, isUpAlready: random() < 0.3, faults: [fault(), fault()] };
}

function repositoryWith(profile, source, withCompanion = false) {
  const top = mkdtempSync(path.join(tmpdir(), 'db-matrix-soak-'));
  const files = {
    'project/.git/HEAD': '',
    'project/app.properties': ORIGINAL,
    'project/databases/a/profile.yml': 'engine: h2\ndependencies: []',
    [`project/databases/${profile}/profile.yml`]: `engine: ${source === 'embedded' ? 'h2' : 'postgresql'}\ndependencies: []\n${source === 'native' ? NATIVE : ''}`,
  };
  if (withCompanion) {
    const own = `project/databases/${profile}/profile.yml`;
    const server = source === 'native' ? files[own] : 'image: redis:7\ncontainer: { port: 6379 }';
    files[`project/databases/${profile}-with/profile.yml`] = `${server}\ncompanion: true`;
    files[own] += `\nwith: ${profile}-with`;
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(top, name)), { recursive: true });
    writeFileSync(path.join(top, name), text);
  }
  return top;
}

function processesWith(text) {
  const holdsText = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(text);
    } catch {
      return false;
    }
  };
  return readdirSync('/proc').filter((name) => /^\d+$/.test(name) && holdsText(name));
}

const namesIn = (directory) => (existsSync(directory) ? readdirSync(directory) : []);

let warmStore;

/** Gives a store the build and the data directory that one undisturbed set-up has left. */
function warm(home) {
  if (!warmStore) {
    const top = repositoryWith('warm', 'native');
    process.on('exit', () => rmSync(top, { recursive: true, force: true }));
    const env = {
      PATH: process.env.PATH,
      HOME: top,
      DB_MATRIX_HOME: path.join(top, 'store'),
      DB_MATRIX_ENGINE: 'none',
    };
    for (const args of [['up', 'warm'], ['down']])
      execFileSync(process.execPath, [CLI, ...args], { cwd: path.join(top, 'project'), env, stdio: 'ignore' });
    warmStore = env.DB_MATRIX_HOME;
  }
  mkdirSync(home);
  execFileSync('cp', ['-al', path.join(warmStore, 'servers'), path.join(warmStore, 'initialised'), home]);
}

/**
 * Plays one seed, and ends with a `down`. Gives what was wrong afterwards, how many signals met a living command, and
 * how many set-ups came up.
 */
export async function faultedRound(seed) {
  const profile = `soak-${randomBytes(6).toString('hex')}`;
  const { isStoreWarm, isUpAlready, faults } = scenarioOf(seed, profile);
  const top = repositoryWith(profile, sourceOf(seed), hasCompanion(seed));
  const [cwd, home] = [path.join(top, 'project'), path.join(top, 'store')];
  const { PATH, DOCKER_HOST } = process.env;
  const env = { PATH, DOCKER_HOST, HOME: path.join(top, 'home'), DB_MATRIX_HOME: home, DB_MATRIX_ENGINE: 'docker' };
  const problems = [];
  let [signals, cameUp] = [0, 0];
  if (isStoreWarm) warm(home);

  async function cli({ args, signal, moment }) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
    let said = '';
    child.stderr.on('data', (chunk) => {
      said += chunk;
    });
    const giveUp = () => {
      problems.push({ kind: 'hangs', detail: args[0] });
      child.kill('SIGKILL');
    };
    const send = () => {
      if (child.kill(signal)) signals++;
    };
    const timers = [setTimeout(giveUp, HANG_LIMIT)];
    if (signal) timers.push(setTimeout(send, moment));
    const [code] = await once(child, 'exit');
    for (const timer of timers) clearTimeout(timer);
    if (said.includes(`"${profile}" is ready`) || said.includes(`Testing on "${profile}"`)) cameUp++;
    return code;
  }
  const check = (kind, found) => problems.push(...found.map((detail) => ({ kind, detail })));

  if (isUpAlready) {
    const code = await cli({ args: ['up', profile, ...AUGMENT] });
    const isAugmented = readFileSync(path.join(cwd, 'app.properties'), 'utf8') !== ORIGINAL;
    if (code !== 0 || !isAugmented) check('failed set-ups', ['up, with no signal']);
  }
  const codes = await Promise.all(faults.map(cli));
  if (faults.some(({ args }, index) => args[0] === 'run' && codes[index] === 0)) check('false greens', ['run']);
  if ((await cli({ args: ['down'] })) !== 0) check('failed tear-downs', ['down']);

  check('processes', processesWith(`DB_MATRIX_HOME=${home}\0`));
  check('native servers', nativeTraces(home));
  const listed = (...list) =>
    [profile, `${profile}-with`].flatMap((name) => {
      const args = [...list, '--quiet', '--filter', `label=db-matrix.profile=${name}`];
      return execFileSync('docker', args, { encoding: 'utf8' }).split('\n').filter(Boolean);
    });
  check('containers', listed('ps', '--all'));
  check('networks', listed('network', 'ls'));
  if (readFileSync(path.join(cwd, 'app.properties'), 'utf8') !== ORIGINAL) check('changed files', ['app.properties']);
  const known = ['.git', '.db-matrix', 'app.properties', 'databases'];
  const strangers = readdirSync(cwd).filter((name) => !known.includes(name));
  check('changed files', [...strangers, ...namesIn(path.join(env.HOME, '.gradle', 'init.d'))]);
  check('set-ups', namesIn(path.join(home, 'state', 'set-ups')));
  if ((await cli({ args: ['report'] })) === 0) check('false greens', ['report']);

  rmSync(top, { recursive: true, force: true });
  return { problems: problems.map((problem) => ({ ...problem, seed, faults })), signals, cameUp };
}
