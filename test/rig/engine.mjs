// Runs a command in a network namespace of its own, beside a private container engine that has the stand-in images.
//   node test/rig/engine.mjs COMMAND…
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeImages } from './images.mjs';
import { CACHE, ROOT_FILE_SYSTEM, SERVERS, tool } from './places.mjs';

/** Why this machine cannot have the private engine, if it cannot. */
export function obstacle() {
  if (process.platform !== 'linux' || process.getuid() !== 0) return 'the private container engine needs root on Linux';
  const installed =
    ['dockerd', 'docker', 'ip', 'unshare', 'flock'].every(tool) &&
    [ROOT_FILE_SYSTEM, SERVERS].every((part) => existsSync(`${part}.done`));
  return installed ? undefined : 'the private container engine is not installed';
}

/** The command line that runs `command` beside an engine: the private one, or with official images the machine's. */
export function withEngine(command) {
  if (process.env.DB_MATRIX_TEST_IMAGES || obstacle()) return command;
  return [process.execPath, import.meta.filename, ...command];
}

/** Makes a configuration for the `docker` command that has Compose, and nothing of the user's. */
function configureClient(directory) {
  const plugins = path.join(directory, 'cli-plugins');
  mkdirSync(plugins, { recursive: true });
  // Podman reads it too, and fails if it is missing.
  writeFileSync(path.join(directory, 'config.json'), '{}');
  const compose = tool('docker-compose');
  if (compose) symlinkSync(compose, path.join(plugins, 'docker-compose'));
  return directory;
}

async function runBesideEngine([program, ...args]) {
  execFileSync('ip', ['link', 'set', 'lo', 'up']);
  const directory = mkdtempSync(path.join(tmpdir(), 'engine-'));
  const inside = (name) => path.join(directory, name);
  const env = { ...process.env, DOCKER_HOST: `unix://${inside('docker.sock')}`, DB_MATRIX_TEST_IMAGES: 'stand-in' };
  env.DOCKER_CONFIG = configureClient(inside('client'));
  writeFileSync(inside('daemon.json'), '{}');
  const log = openSync(inside('log'), 'w');
  const options = {
    'config-file': inside('daemon.json'),
    'data-root': path.join(CACHE, 'engine'),
    'exec-root': inside('exec'),
    pidfile: inside('pid'),
    host: env.DOCKER_HOST,
    iptables: false,
    'ip-masq': false,
  };
  const daemon = spawn(
    'dockerd',
    Object.entries(options).map(([name, value]) => `--${name}=${value}`),
    { stdio: ['ignore', log, log], detached: true },
  );
  const ended = once(daemon, 'exit');
  const docker = (...words) => spawnSync('docker', words, { env, encoding: 'utf8' });
  const clear = () => {
    docker('rm', '--force', '--volumes', ...docker('ps', '--all', '--quiet').stdout.split('\n').filter(Boolean));
    docker('network', 'prune', '--force');
    docker('volume', 'prune', '--force');
    for (const label of ['db-matrix.seed', 'db-matrix.test'])
      docker('image', 'prune', '--force', '--all', '--filter', `label=${label}`);
  };
  let child;
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => child?.kill(name));
  try {
    for (let tries = 0; docker('version').status !== 0; tries++) {
      if (daemon.exitCode !== null || tries > 600)
        throw new Error(`dockerd did not start:\n${readFileSync(inside('log'), 'utf8')}`);
      await sleep(100);
    }
    clear();
    makeImages(env);
    child = spawn(program, args, { env, stdio: 'inherit' });
    return (await once(child, 'exit'))[0] ?? 1;
  } finally {
    clear();
    daemon.kill();
    await ended;
    spawnSync('umount', [inside('exec/netns/default')]);
    rmSync(directory, { recursive: true, force: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const [first, ...rest] = process.argv.slice(2);
  if (first === '--inside') process.exit(await runBesideEngine(rest));
  if (obstacle()) throw new Error(`${obstacle()}: see .ci/install`);
  mkdirSync(CACHE, { recursive: true });
  // One engine at a time can use the kept images.
  const args = [
    '--close',
    path.join(CACHE, 'engine.lock'),
    'unshare',
    '--net',
    process.execPath,
    import.meta.filename,
    '--inside',
    first,
    ...rest,
  ];
  process.exit(spawnSync('flock', args, { stdio: 'inherit' }).status ?? 1);
}
