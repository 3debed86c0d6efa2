import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { BENCH_LABEL, SERVERS } from './contenders/login.mjs';
import { interleave, timeProcess } from './measure.mjs';
import { boundRow, NODE, ratioRow, slowRepository, workspace } from './workspace.mjs';

async function workload(server, port) {
  const client = await server.connect(port);
  const started = performance.now();
  for (let round = 0; round < 200; round++) {
    for (const sql of [
      'create table t (id int primary key, note varchar(40))',
      "insert into t values (1, 'a')",
      'drop table t',
    ])
      await client.query(sql);
  }
  const ms = performance.now() - started;
  await client.end();
  return ms;
}

export async function byHand(way, engine, measure = ({ ms }) => ms) {
  const env = { ...process.env, TESTCONTAINERS_RYUK_DISABLED: 'true' };
  try {
    return await measure(
      await timeProcess(NODE, [path.join(import.meta.dirname, 'contenders', 'start.mjs'), way, engine], { env }),
    );
  } finally {
    execFileSync('sh', ['-c', `docker ps -aq --filter label=${BENCH_LABEL} | xargs docker rm -fv`]);
  }
}

export async function byUs(app, measure) {
  try {
    return await measure(app);
  } finally {
    await app.cli('down');
  }
}

export async function* rows() {
  const { url } = await slowRepository();
  for (const [engine, server] of Object.entries(SERVERS)) {
    const appOf = (more = 'dependencies: []') =>
      workspace({ 'databases/db/profile.yml': `engine: ${engine}\n${more}` });
    const up = async (app, ...flags) => (await app.cli('up', 'db', '--repositories', url, ...flags)).ms;
    const build = async () => (await timeProcess('sleep', ['10'])).ms;
    const again = appOf();
    const ms = await interleave({
      ours: () => byUs(appOf(), up),
      bare: () => byHand('bare', engine),
      testcontainers: () => byHand('testcontainers', engine),
      services: () => byHand('services', engine),
      reused: () => byUs(again, (app) => up(app, '--reuse-init')),
      cold: () => byUs(appOf(''), up),
      drivers: async () => (await appOf('').cli('drivers', 'db', '--repositories', url)).ms,
      hidden: () =>
        byUs(appOf(), async (app) => (await up(app, '--no-wait')) + (await build()) + (await up(app)) - 10_000),
      tuned: () =>
        byUs(appOf(), async (app) =>
          workload(server, Number(JSON.parse((await app.cli('up', 'db', '--json')).stdout).port)),
        ),
      untuned: () => byHand('bare', engine, () => workload(server, server.port)),
    });
    const start = `${engine}: start until a log-in works`;
    yield ratioRow(start, ms.ours, 'bare `docker run`', ms.bare, 1.1);
    yield ratioRow(start, ms.ours, 'Testcontainers', ms.testcontainers, 0.6);
    yield ratioRow(start, ms.ours, '`services:` (a model)', ms.services, 0.3);
    yield ratioRow(`${engine}: the same with \`reuse-init\``, ms.reused, 'without it', ms.ours, 0.75);
    yield ratioRow(
      `${engine}: set-up with cold drivers`,
      ms.cold,
      'the slower half alone',
      Math.max(ms.ours, ms.drivers),
      1.15,
    );
    yield boundRow(`${engine}: \`wait: false\` adds to a 10 s build`, ms.hidden / 1000, 1, 's');
    yield ratioRow(`${engine}: 200 × create, insert, drop`, ms.tuned, "the image's defaults", ms.untuned, 0.6);
  }
}
