import { describe, expect, test } from 'vitest';
import { nativeTraces } from '../rig/traces.mjs';
import { databaseProject, docker, sql } from '../support/engine.ts';
import { WITH_MYSQL, withWarmStore } from '../support/native.ts';
import { allNeed } from '../support/needs.ts';

const INSERT = "insert into seeded values (1, 'a;b')";
const DOLLARS = `create function seed() returns int language sql as $$ ${INSERT}; select 1 $$;\nselect seed();`;
const DELIMITER = `DELIMITER //\ncreate procedure seed() begin ${INSERT}; end//\nDELIMITER ;\ncall seed();`;

/** What each engine's users would write to fill `seeded`, and any more lines of its profile. */
const ENGINES = {
  postgresql: [DOLLARS],
  'postgresql-17': [DOLLARS, 'version: 17'],
  mariadb: [DELIMITER],
  mysql: [DELIMITER],
  'postgresql-native': [DOLLARS, 'native: always'],
  'mariadb-native': [DELIMITER, 'native: always'],
  'mysql-native': [DELIMITER, 'native: always'],
  firebird: [`set term ^ ;\nexecute block as begin ${INSERT}; end^\nset term ; ^`],
  cockroachdb: [`${INSERT};`, 'url: jdbc:postgresql://localhost:26257/shop?sslmode=require'],
  tidb: [`${INSERT};`],
  sqlserver: [`GO\ncreate procedure seed as ${INSERT};\nGO\nexec seed`],
  oracle: [`begin\n${INSERT};\nend;\n/`],
  db2: [`begin atomic ${INSERT}; end;`],
  hana: [`do begin ${INSERT}; end;`],
};
const STAND_INS = 'postgresql,postgresql-17,mariadb,mysql,firebird,postgresql-native,mariadb-native,mysql-native';

const DATA_DIRECTORY = { postgresql: 'show data_directory', mariadb: 'select @@datadir', mysql: 'select @@datadir' };

function expectClosedContainer(outputs) {
  const [{ HostConfig, Config }] = JSON.parse(docker('inspect', outputs['container-id']));
  expect(Object.values(HostConfig.PortBindings)).toEqual([[{ HostIp: '127.0.0.1', HostPort: outputs.port }]]);
  expect(JSON.stringify(Config.Cmd)).not.toContain('Plain_pass1');
}

describe.for((process.env.DB_MATRIX_TEST_ENGINES ?? STAND_INS).split(','))('%s', (key) => {
  const [engine, variant] = key.split('-');
  const isNative = variant === 'native';
  allNeed(...(isNative ? ['server builds', 'private engine'] : ['engine', 'artifacts']));
  const [seed, more = ''] = ENGINES[key];
  const isDownloaded = isNative && engine !== 'mysql';
  function appWith(password, files) {
    const app = databaseProject(
      `engine: ${engine}\nusername: tester\npassword: ${JSON.stringify(password)}\ndatabase: shop\n${files ? 'init: [seed.sql]' : ''}\n${more}`,
      files,
      { env: key === 'mysql-native' ? WITH_MYSQL : {} },
    );
    return isDownloaded ? withWarmStore(app, engine) : app;
  }

  test('is ready with its account and its init script, resets, and leaves nothing', async () => {
    const app = appWith('Plain_pass1', { 'seed.sql': `create table seeded (id int, note varchar(9));\n${seed}\n` });
    const outputs = await app.up('--accept-license', 'all');
    expect(outputs).toMatchObject({
      engine,
      host: '127.0.0.1',
      username: 'tester',
      source: isNative ? 'native' : 'container',
      'container-id': app.containers()[0] ?? '',
    });
    expect(
      await sql(
        outputs,
        'create table later (id int)',
        "insert into seeded values (2, 'x')",
        'select note from seeded order by id',
      ),
    ).toEqual([['a;b'], ['x']]);
    await expect(sql({ ...outputs, password: 'Wrong_pass1' })).rejects.toThrow();
    if (isNative) expect(nativeTraces(app.env.DB_MATRIX_HOME)).not.toEqual([]);
    else expectClosedContainer(outputs);

    expect((await app.cli(['reset', app.name])).code).toBe(0);
    expect(await sql(outputs, 'create table later (id int)', 'select note from seeded')).toEqual([['a;b']]);

    expect((await app.cli(['down'])).code).toBe(0);
    expect([app.containers(), app.setUps(), nativeTraces(app.env.DB_MATRIX_HOME)]).toEqual([[], [], []]);
  });

  test('takes a password with quotes and other marks, untuned', async () => {
    const doubleQuote = ['oracle', 'hana'].includes(engine) ? '' : '"';
    const app = appWith(`A1'b${doubleQuote}\\ $c&;`);
    const outputs = await app.up('--accept-license', 'all', '--tune', 'false');
    expect(await sql(outputs, 'create table own (id int)', 'select count(*) from own')).toEqual([['0']]);
    if (isNative) return expect((await sql(outputs, DATA_DIRECTORY[engine])).join()).not.toContain('/dev/shm');
    const [{ HostConfig, Mounts }] = JSON.parse(docker('inspect', outputs['container-id']));
    expect(HostConfig.Tmpfs ?? {}).toEqual({});
    await app.cli(['down']);
    expect(Mounts.filter(({ Name }) => docker('volume', 'ls', '--quiet').includes(Name))).toEqual([]);
  });
});
