// Starts a database as people do without db-matrix, and ends once a log-in has worked.
//   node start.mjs bare|services|testcontainers ENGINE
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHE } from '../../test/rig/places.mjs';
import { BENCH_LABEL, logIn, SERVERS } from './login.mjs';

const [way, engine] = process.argv.slice(2);
const server = SERVERS[engine];
const docker = (...args) => execFileSync('docker', args, { encoding: 'utf8' }).trim();
const variables = Object.entries(server.env).flatMap((pair) => ['--env', pair.join('=')]);
const run = (...options) =>
  docker(
    'run',
    '--detach',
    '--label',
    BENCH_LABEL,
    '--publish',
    `127.0.0.1:${server.port}:${server.port}`,
    ...variables,
    ...options,
    server.image,
  );

const WAYS = {
  async bare() {
    run();
    for (
      let tries = 0;
      await logIn(server, server.port).then(
        () => false,
        () => true,
      );
      tries++
    ) {
      if (tries > 4000) throw new Error('The database did not start.');
      await sleep(25);
    }
  },
  /** A model: the runner asks for the health at about 0, 2, 6, 14, 30 and 62 s. */
  async services() {
    const id = run('--health-cmd', server.health, '--health-interval', '10s');
    for (
      let pause = 2000;
      docker('inspect', '--format', '{{.State.Health.Status}}', id) !== 'healthy' && pause < 64_000;
      pause *= 2
    )
      await sleep(pause);
    await logIn(server, server.port);
  },
  async testcontainers() {
    const library = createRequire(path.join(CACHE, 'bench', 'index.js'))(`@testcontainers/${engine}`);
    const Container = library.PostgreSqlContainer ?? library.MariaDbContainer;
    const container = new Container(server.image)
      .withDatabase('app')
      .withUsername('app')
      .withLabels({ [BENCH_LABEL]: '' });
    const started = await (container.withUserPassword?.('app') ?? container.withPassword('app')).start();
    await logIn(server, started.getPort());
  },
};
await WAYS[way]();
process.exit(0);
