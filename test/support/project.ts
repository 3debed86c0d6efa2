import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inject, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { MAVEN_ARTIFACTS, tool } from '../rig/places.mjs';
import { repository, scratch, writeTree } from './files.ts';
import { refuseInQuickTest } from './needs.ts';

export const CLI = path.join(repository, 'dist', 'cli.js');

/** Starts a process. `done` gives its exit code and output. */
export function launch(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = { stdout: '', stderr: '', all: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      output[name] += chunk;
      output.all += chunk;
    });
  }
  const done = once(child, 'close').then(([code]) => ({ code, ...output, json: () => JSON.parse(output.stdout) }));
  return { child, output, done };
}

export const exec = (...args) => launch(...args).done;

/** Waits, within a bound, until `probe` gives something. */
export async function until(probe) {
  for (let tries = 0; tries < 3000; tries++) {
    const value = await probe();
    if (value) return value;
    await sleep(40);
  }
  throw new Error(`This never held: ${probe}`);
}

export const mirrorSettings = (url, more = '') =>
  `<settings><mirrors><mirror><id>test</id><mirrorOf>*</mirrorOf><url>${url}</url></mirror></mirrors>${more}</settings>`;

/** The values in one of the runner's command files. */
function readCommandFile(file) {
  const entries = readFileSync(file, 'utf8').matchAll(/^(.+)<<(ghadelimiter_.+)\n([\s\S]*?)\n\2$/gm);
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
}

/**
 * A repository with a user's home of its own, whose Maven set-up mirrors everything to the fetched artifacts, so
 * that nothing reaches the network.
 */
export function workspace(files = {}, { env: more = {}, name = 'project' } = {}) {
  const top = scratch({
    'home/.m2/settings.xml': mirrorSettings(pathToFileURL(MAVEN_ARTIFACTS).href),
    [`${name}/.git/HEAD`]: '',
  });
  const root = writeTree(path.join(top, name), files);
  const { PATH, JAVA_HOME, DOCKER_HOST, DOCKER_CONFIG } = process.env;
  const env = {
    PATH,
    JAVA_HOME,
    DOCKER_HOST,
    DOCKER_CONFIG,
    LANG: 'C.UTF-8',
    DB_MATRIX_ENGINE: 'docker',
    GRADLE_USER_HOME: path.join(top, 'home', '.gradle'),
    HOME: path.join(top, 'home'),
    DB_MATRIX_HOME: path.join(top, 'store'),
    // Or each test's first command would compile the CLI anew.
    NODE_COMPILE_CACHE: path.join(inject('sharedDirectory'), 'compiled'),
    ...more,
  };
  const setUps = path.join(env.DB_MATRIX_HOME, 'state', 'set-ups');
  return {
    root,
    top,
    env,
    file: (name) => path.join(root, name),
    read: (name) => readFileSync(path.join(root, name), 'utf8'),
    has: (name) => existsSync(path.join(root, name)),
    write: (more) => writeTree(root, more),
    copy: (from, to = '.') =>
      cpSync(path.join(repository, from), path.join(root, to), {
        recursive: true,
        filter: (file) => !/\/(target|build|\.db-matrix|node_modules)$/.test(file),
      }),
    setUps: () => (existsSync(setUps) ? readdirSync(setUps) : []),
  };
}

/** A workspace in which the bundles run, as processes. What is up when the test ends is torn down. */
export function project(files = {}, options = {}) {
  refuseInQuickTest('run the bundles');
  const space = workspace(files, options);
  const { root, env } = space;
  const start = (args, options = {}) =>
    launch(options.node ?? process.execPath, [options.cli ?? CLI, ...args], {
      cwd: path.join(root, options.cwd ?? '.'),
      env: { ...env, ...options.env },
    });
  const self = {
    ...space,
    start,
    cli: (args, options) => start(args, options).done,
    /** Runs a line of shell in the project, where `db-matrix` is a command. */
    shell: (line, more = {}) =>
      exec('bash', ['-ec', `db-matrix() { "${process.execPath}" "${CLI}" "$@"; }\n${line}`], {
        cwd: root,
        env: { ...env, ...more },
      }),

    /** Runs a step of an action as a runner does: on Node 24 if it is there, with its inputs' defaults and command files. */
    async action(directory, inputs = {}, { phase = 'main', env: extra = {}, base = repository } = {}) {
      const metadata = parse(readFileSync(path.join(base, directory, 'action.yml'), 'utf8'));
      const unknown = Object.keys(inputs).filter((input) => !metadata.inputs[input]);
      if (unknown.length > 0) throw new Error(`${directory}/action.yml has no input ${unknown}`);
      const temp = scratch();
      const commandFiles = Object.fromEntries(
        ['OUTPUT', 'ENV', 'STATE', 'STEP_SUMMARY'].map((kind) => [`GITHUB_${kind}`, path.join(temp, kind)]),
      );
      for (const file of Object.values(commandFiles)) writeFileSync(file, '');
      const given = Object.entries(metadata.inputs).map(([input, spec]) => [
        `INPUT_${input.toUpperCase()}`,
        inputs[input] ?? spec.default ?? '',
      ]);
      const runner = {
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: root,
        GITHUB_RUN_ID: '1',
        GITHUB_JOB: 'test',
        GITHUB_REF: 'refs/heads/main',
        RUNNER_TEMP: temp,
      };
      const stepEnv = { ...env, ...runner, ...extra, ...commandFiles, ...Object.fromEntries(given) };
      const result = await exec(
        tool('node24') ?? process.execPath,
        [path.join(base, directory, metadata.runs[phase])],
        { cwd: root, env: stepEnv },
      );
      const [outputs, exported, state] = ['OUTPUT', 'ENV', 'STATE'].map((kind) =>
        readCommandFile(commandFiles[`GITHUB_${kind}`]),
      );
      const saved = Object.fromEntries(Object.entries(state).map(([key, value]) => [`STATE_${key}`, value]));
      const post = () =>
        self.action(directory, inputs, { phase: 'post', base, env: { ...extra, ...exported, ...saved } });
      return { ...result, outputs, exported, post, summary: readFileSync(commandFiles.GITHUB_STEP_SUMMARY, 'utf8') };
    },
  };
  onTestFinished(() => self.setUps().length > 0 && self.cli(['down', '--all']));
  return self;
}

/** `{ name: text }` as `databases/NAME/profile.yml` files. */
export const yamlProfiles = (profiles) =>
  Object.fromEntries(Object.entries(profiles).map(([name, text]) => [`databases/${name}/profile.yml`, text]));

/** A profile that needs neither an engine nor a driver. */
export const BARE = 'engine: h2\ndependencies: []\n';
