import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CACHE } from '../test/rig/places.mjs';
import { interleave, ROUNDS, timeProcess } from './measure.mjs';
import { byHand, byUs } from './start.mjs';
import { boundRow, EARLIER, earlierCli, NODE, ratioRow, slowRepository, workspace } from './workspace.mjs';

export const TABLES = Array.from(
  { length: 50 },
  (_, n) => `create table t${n} (id int primary key, note varchar(40));`,
).join('\n');

const POSTGRES = 'engine: postgresql\nversion: 18.3';
export const NATIVE_POSTGRES = { 'databases/db/profile.yml': `${POSTGRES}\ndependencies: []\nnative: always` };

/** A directory that a server's user can reach, as it can a plain user's store. Root's own is closed to it. */
function openDirectory() {
  const directory = mkdtempSync(path.join(tmpdir(), 'db-matrix-bench-'));
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }));
  chmodSync(directory, 0o755);
  return directory;
}

/** As root, the library runs its server as the user "postgres", who must exist and be able to reach it. */
function embeddedPostgres() {
  const directory = openDirectory();
  cpSync(path.join(CACHE, 'bench-native'), directory, { recursive: true, verbatimSymlinks: true });
  mkdirSync(path.join(directory, 'own'));
  chmodSync(path.join(directory, 'own'), 0o777);
  const script = path.join(import.meta.dirname, 'contenders', 'embedded-postgres.mjs');
  // It tells the moment of its log-in, since it must go on to stop its server.
  return async () => Number((await timeProcess(NODE, [script, directory])).stdout.trim().split('\n').at(-1));
}

async function wholeRunRow(url) {
  const runOf = (app) => async () => (await app.cli('run', '--repositories', url, '--', 'true')).ms;
  const [ours, earlier] = [workspace(NATIVE_POSTGRES), workspace(NATIVE_POSTGRES, earlierCli())];
  const ms = await interleave({ ours: runOf(ours), earlier: runOf(earlier) }, 2 * ROUNDS);
  return ratioRow('native postgresql, warm store, a whole `run -- true`', ms.ours, `at ${EARLIER}`, ms.earlier, 0.6);
}

export async function* rows() {
  const { url } = await slowRepository();
  yield await wholeRunRow(url);

  const appOf = (profile, files = {}) =>
    workspace({ 'databases/db/profile.yml': `dependencies: []\n${profile}`, ...files });
  const up = async (app, ...flags) => (await app.cli('up', 'db', '--repositories', url, ...flags)).ms;
  const upNatively = (app) => up(app, '--native', 'always');
  const [postgres, mariadb] = [appOf(POSTGRES), appOf('engine: mariadb\nversion: 11.4.5')];
  const unlinked = appOf(POSTGRES);
  unlinked.options.env.DB_MATRIX_HOME = openDirectory();
  const withTables = (profile) => appOf(`${profile}\ninit: [tables.sql]`, { 'databases/db/tables.sql': TABLES });
  const [nativeTables, containerTables] = [withTables(POSTGRES), withTables('engine: postgresql')];

  const ms = await interleave({
    warm: () => byUs(postgres, upNatively),
    unlinked: () => byUs(unlinked, upNatively),
    bare: () => byHand('bare', 'postgresql'),
    embedded: embeddedPostgres(),
    testcontainers: () => byHand('testcontainers', 'postgresql'),
    cold: () => byUs(appOf(POSTGRES), upNatively),
    mariadb: () => byUs(mariadb, upNatively),
    bareMariadb: () => byHand('bare', 'mariadb'),
    tables: () => byUs(nativeTables, upNatively),
    workers: () => byUs(nativeTables, (app) => up(app, '--native', 'always', '--workers', '8')),
    containerTables: () => byUs(containerTables, up),
    containerWorkers: () => byUs(containerTables, (app) => up(app, '--workers', '8')),
  });
  const start = 'native postgresql, warm store, until a log-in works';
  yield ratioRow(start, ms.warm, 'bare `docker run`', ms.bare, 0.18);
  yield ratioRow('the same, where the programs need no linking', ms.unlinked, 'bare `docker run`', ms.bare);
  yield ratioRow(start, ms.warm, '`embedded-postgres`', ms.embedded, 0.5);
  yield ratioRow(start, ms.warm, 'Testcontainers', ms.testcontainers, 0.15);
  yield ratioRow('native postgresql, empty store', ms.cold, 'bare `docker run`', ms.bare, 1.6);
  yield ratioRow('native mariadb, warm store', ms.mariadb, 'bare `docker run`', ms.bareMariadb, 0.25);
  const workers = 'postgresql: 8 workers with 50 tables add';
  yield boundRow(`native ${workers}`, (ms.workers - ms.tables) / 1000, 0.5, 's');
  yield boundRow(workers, (ms.containerWorkers - ms.containerTables) / 1000, 0.5, 's');
}
