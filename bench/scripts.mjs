import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { ROOT_FILE_SYSTEM } from '../test/rig/places.mjs';
import { interleave, peakMemory, ROUNDS, timeProcess } from './measure.mjs';
import { boundRow, CLI, NODE, ratioRow, workspace } from './workspace.mjs';

const ROWS = 2_200_000;
/** The clients of the stand-ins, run on this machine so that both sides reach the server the same way. */
const client = (name) => `LD_LIBRARY_PATH=${ROOT_FILE_SYSTEM}/usr/lib/x86_64-linux-gnu ${ROOT_FILE_SYSTEM}/usr/${name}`;
const postgres = (tool, port) =>
  `PGPASSWORD=app ${client(`lib/postgresql/15/bin/${tool}`)} -h 127.0.0.1 -p ${port} -U app app`;
const mariadb = (tool, port) =>
  `MYSQL_PWD=app ${client(`bin/${tool}`)} --no-defaults -h 127.0.0.1 -P ${port} -u app app`;

const ENGINES = {
  postgresql: {
    // Debian's pg_dump does not dump a newer server than its own.
    profile: 'version: 17',
    fill: `CREATE TABLE t AS SELECT n, repeat(md5(n::text), 6) AS a, 'café; it''s ' || n AS b, now() AS c FROM generate_series(1, ${ROWS}) n`,
    run: (port) => `${postgres('psql', port)} -q -v ON_ERROR_STOP=1 -f -`,
    dump: (port) => postgres('pg_dump', port),
    name: 'psql -f',
  },
  mariadb: {
    profile: '',
    fill: `CREATE TABLE t (n int PRIMARY KEY) SELECT seq AS n, repeat(md5(seq), 5) AS a, unhex(md5(seq)) AS b, concat('café; it''s ', seq) AS c, now() AS d FROM seq_1_to_${ROWS}`,
    run: (port) => mariadb('mariadb', port),
    dump: (port) => mariadb('mariadb-dump', port),
    name: 'mariadb <',
  },
};

export async function* rows() {
  for (const [engine, { profile, fill, run, dump, name }] of Object.entries(ENGINES)) {
    const server = workspace({ 'databases/db/profile.yml': `engine: ${engine}\ndependencies: []\n${profile}` });
    const { port, 'jdbc-url': url } = JSON.parse((await server.cli('up', 'db', '--json')).stdout);
    const app = workspace({
      'databases/db/profile.yml': `url: ${url}\nusername: app\npassword: app\ndependencies: []\ninit: [dump.sql]`,
    });
    const file = path.join(app.cwd, 'databases/db/dump.sql');
    const byClient = (input) => execFileSync('sh', ['-c', run(port)], { input });
    const up = [CLI, 'up', 'db', '--containers', 'never', '--modify-external'];
    const onEmptyDatabase = (measure) => async () => {
      byClient('DROP TABLE t');
      const value = await measure();
      await app.cli('down');
      return value;
    };
    try {
      byClient(fill);
      execFileSync('sh', ['-c', `${dump(port)} > "$0"`, file]);
      const ms = await interleave(
        {
          ours: onEmptyDatabase(async () => (await timeProcess(NODE, up, app.options)).ms),
          theirs: onEmptyDatabase(async () => (await timeProcess('sh', ['-c', `${run(port)} < "$0"`, file])).ms),
        },
        Math.min(ROUNDS, 3),
      );
      const measure = `${engine}: \`init\` with a dump of ${Math.round(statSync(file).size / 1e6)} MB`;
      yield ratioRow(measure, ms.ours, `\`${name}\``, ms.theirs, 1.5);
      yield boundRow(
        `${measure}, peak memory`,
        await onEmptyDatabase(() => peakMemory(NODE, up, app.options))(),
        200,
        'MB',
      );
    } finally {
      await server.cli('down');
    }
  }
}
