import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, write } from './contenders/first-write.mjs';
import { interleave, ROUNDS, timeProcess } from './measure.mjs';
import { TABLES } from './native.mjs';
import { boundRow, EARLIER, earlierCli, NODE, ratioRow, slowRepository, workspace } from './workspace.mjs';

const [LEASES, PROCESSES] = [500, 4];
const PROFILES = { postgresql: 'version: 18.3', mariadb: 'version: 11.4.5' };

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** What one would write by hand: a clone on PostgreSQL, and on MariaDB the schema's script again. */
async function plainCloner(engine, url) {
  const urlOf = (name) => url.replace(/\/app$/, `/${name}`);
  const admin = await connect(urlOf(engine === 'postgresql' ? 'postgres' : 'mysql'));
  const create =
    engine === 'postgresql' ? 'create database plain template app' : `create database plain; use plain; ${TABLES}`;
  return {
    async cloneAndWrite() {
      await admin.query(create);
      await write(urlOf('plain'));
    },
    drop: () => admin.query('drop database plain'),
    end: () => admin.end(),
  };
}

/** The lending process's memory and the server's directory, in MB. */
function footprint(app) {
  const setUps = path.join(app.options.env.HOME, '.cache', 'db-matrix', 'state', 'set-ups');
  const record = (name) => JSON.parse(readFileSync(path.join(setUps, readdirSync(setUps)[0], `${name}.json`), 'utf8'));
  const status = readFileSync(`/proc/${record('fresh').process.pid}/status`, 'utf8');
  const usage = execFileSync('sh', ['-c', 'du -sk "$0" 2>/dev/null; true', record('ready').server.step.dataDirectory]);
  return { memory: Number(/VmRSS:\s*(\d+)/.exec(status)[1]) / 1024, disk: Number.parseInt(usage, 10) / 1024 };
}

async function* leaseRows(engine, app, hasTargets) {
  const { stdout } = await app.up('--shell');
  const [freshUrl, url] = ['DB_FRESH_URL', 'DATABASE_URL'].map(
    (name) => new RegExp(`${name}='?([^'\\n]+)`).exec(stdout)[1],
  );
  const plain = await plainCloner(engine, url);
  // A test takes a while, in which the pool catches up. Neither side is timed while the other's server work goes on.
  const pause = () => sleep(engine === 'postgresql' ? 1200 : 2000);
  const ms = await interleave(
    {
      async lease() {
        let lease;
        const time = await timed(async () => {
          lease = await (await fetch(freshUrl, { method: 'POST' })).json();
          await write(lease.url);
        });
        await fetch(lease.release, { method: 'DELETE' });
        return pause().then(() => time);
      },
      async plain() {
        const time = await timed(plain.cloneAndWrite);
        await plain.drop();
        return pause().then(() => time);
      },
    },
    3 * ROUNDS,
  );
  yield ratioRow(
    `${engine}: a lease and its first write`,
    ms.lease,
    'a plain copy and the write',
    ms.plain,
    hasTargets && 0.4,
  );

  const script = path.join(import.meta.dirname, 'contenders', 'leases.mjs');
  const takeHalf = () => {
    const share = (index) => Math.floor((LEASES / 2 + index) / PROCESSES);
    const oneProcess = (_, index) => timeProcess(NODE, [script, share(index)], { env: { DB_FRESH_URL: freshUrl } });
    return timed(() => Promise.all(Array.from({ length: PROCESSES }, oneProcess)));
  };
  const cloneHalf = () =>
    timed(async () => {
      for (let count = 0; count < LEASES / 2; count++) await plain.cloneAndWrite().then(plain.drop);
    });
  const halves = [];
  while (halves.length < 2) {
    const ours = await takeHalf();
    const size = footprint(app);
    await pause();
    halves.push({ ours, ...size, plain: await cloneHalf() });
  }
  const [first, second] = halves;
  const title = `${engine}: ${LEASES} leases from ${PROCESSES} processes`;
  yield ratioRow(title, first.ours + second.ours, 'one by one', first.plain + second.plain, hasTargets && 1);
  yield boundRow(`${engine}: memory after them, over that at half way`, second.memory / first.memory, 1.2, '×');
  yield boundRow(`${engine}: disk after them, over that at half way`, second.disk / first.disk, 1.2, '×');
  await plain.end();
  await app.cli('down');
}

export async function* rows() {
  const { url } = await slowRepository();
  const earlier = earlierCli();
  for (const [engine, version] of Object.entries(PROFILES)) {
    const appOf = (more, cli) => {
      const profile = `engine: ${engine}\n${version}\nnative: always\ndependencies: []\ninit: [tables.sql]\n${more}`;
      const app = workspace({ 'databases/db/profile.yml': profile, 'databases/db/tables.sql': TABLES }, cli);
      return { ...app, up: (...flags) => app.cli('up', 'db', '--repositories', url, ...flags) };
    };
    const hasTargets = engine === 'postgresql';
    yield* leaseRows(engine, appOf('fresh: true'), hasTargets);

    const resetOf = (app) => async () => {
      await app.up();
      const { ms } = await app.cli('reset', 'db');
      await app.cli('down');
      return ms;
    };
    const ms = await interleave({
      migrate: resetOf(appOf('migrate: "true"')),
      init: resetOf(appOf('')),
      earlier: resetOf(appOf('', earlier)),
    });
    yield ratioRow(`${engine}: \`reset\` with \`migrate\``, ms.migrate, `at ${EARLIER}`, ms.earlier, hasTargets && 0.5);
    yield ratioRow(`${engine}: \`reset\` with \`init\` alone`, ms.init, `at ${EARLIER}`, ms.earlier, hasTargets && 0.5);
  }
}
