import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { databaseProject, POSTGRES, sql } from '../support/engine.ts';
import { mysqlDatabase, postgresDatabase } from '../support/generated.ts';
import { need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

/** Runs a tool in a container, and gives its output with one character for each byte. */
function inside(server, command, input = '') {
  const args = ['exec', '-i', '-e', 'MYSQL_PWD=app', server['container-id'], ...command];
  return execFileSync('docker', args, { input, encoding: 'latin1', maxBuffer: 1 << 26, stdio: 'pipe' }).toString();
}
const bytes = (text) => Buffer.from(text, 'latin1');

const PSQL = {
  load: (server, database, script) =>
    inside(
      server,
      ['psql', '-h', '127.0.0.1', '-U', 'app', '-qv', 'ON_ERROR_STOP=1', '-f', '-', database],
      Buffer.from(script),
    ),
  dump: (server, database) => inside(server, ['pg_dump', '-U', 'app', database]),
  comparable: (dump) => dump.replace(/^\\(un)?restrict .*/gm, ''),
  accounts: 'CREATE ROLE postgres SUPERUSER; CREATE ROLE "the owner"; CREATE ROLE reader;',
  generate: postgresDatabase,
  use: 'SELECT count(*) FROM notes',
  byHand: [
    "CREATE TABLE settings AS SELECT name, setting FROM pg_settings WHERE name <> 'application_name';",
    'CREATE TABLE t (n serial, note text); -- a;\r\n',
    "INSERT INTO t (note) VALUES ('a\r\nb\rc\n\n-- d;'), (E'\\';''\\\\'), ($a$ $$; $a$), ('à');",
    '/* a /* nested; */ comment; */ INSERT INTO t (note) /* ; */ SELECT "a;" FROM (SELECT \'q\' AS "a;") AS x$y$ \\g',
    "COPY t (note) FROM stdin; INSERT INTO t (note) VALUES ('after the rows');\r\none\\ttwo\r\n\\\\.\r\n\\.\r",
    'COPY t (note) FROM STDIN WITH (FORMAT csv);\n"a\nb;"\n\\.',
    "SET standard_conforming_strings = off;\nINSERT INTO t (note) VALUES ('\\';');",
    "\\echo done\nSELECT 'CREATE TABLE made_' || n || ' ()', NULL FROM t WHERE n < 3 \\gexec",
    "INSERT INTO t (note) VALUES ('the last, with no semicolon')",
  ],
};
const AS_APP = ['-uapp', '-h127.0.0.1', '--default-character-set=utf8mb4'];
/** MySQL's own client, which cannot be had here, does this by itself. MariaDB's names its own collation. */
const SERVERS_COLLATION = '--init-command=SET NAMES utf8mb4';
const MYSQL = {
  load: (server, database, script) =>
    inside(server, ['mariadb', ...AS_APP, SERVERS_COLLATION, database], Buffer.from(script)),
  dump: (server, database) => inside(server, ['mariadb-dump', ...AS_APP.slice(0, 2), '--routines', database]),
  comparable: (dump) => dump.replace(/^-- (Host|Dump).*|^ALTER DATABASE .*\n/gm, ''),
  accounts: "CREATE USER deploy@'%'; GRANT ALL ON *.* TO deploy@'%';",
  generate: mysqlDatabase,
  use: 'SELECT count(*) FROM of_deploy JOIN of_root USING (id)',
  byHand: [
    'CREATE TABLE settings AS SELECT @@sql_mode a, @@collation_connection b, @@character_set_client c, @@character_set_results d, @@autocommit e, @@time_zone f, @@wait_timeout g;',
    'CREATE TABLE t (n serial, note text) CHARSET utf8mb4; # a;\r\n--no space',
    "INSERT INTO t (note) VALUES ('a\r\nb\rc\n\n-- d;'), ('\\';''\\\\'), (\"`;\"), ('à'), (1--1);",
    "UPDATE t SET note = note; INSERT INTO t (note) VALUES (ROW_COUNT())\\g /*!40101 INSERT INTO t (note) VALUES ('v') */;",
    'delimiter $$\r\nCREATE PROCEDURE p() /* a\n;b */ BEGIN -- c;\r\n\n  SELECT/**/1; # d\n SELECT 2 /* e */;END$$\nCALL p()$$\nDELIMITER ;',
    "SET sql_mode = 'NO_BACKSLASH_ESCAPES'; INSERT INTO t (note) VALUES ('\\'); INSERT INTO t (note) VALUES (';');",
    "CREATE VIEW states AS SELECT IF(n, 'paid', 'open') AS state FROM t;\nwarnings",
    "INSERT INTO t (note) VALUES ('the last, with no semicolon')",
  ],
};

// Debian's pg_dump does not dump a newer server than its own, which the stand-in for 17 has.
describe.for([
  ['postgresql', PSQL, 'version: 17\n'],
  ['mariadb', MYSQL],
  ['mysql', MYSQL],
])('on %s', ([engine, client, more = '']) => {
  test("a dump and a script by hand give what the database's own client gives", async (context) => {
    need(context, 'private engine');
    const profile = `engine: ${engine}\ndependencies: []\n${more}`;
    const theirs = await databaseProject(profile).up();
    const seeds = [1, 2, 3];
    const names = seeds.map((seed) => `seed${seed}`);
    client.load(
      theirs,
      'app',
      `${client.accounts}${names.map((name) => `CREATE DATABASE ${name}; CREATE DATABASE from_${name};`).join('')}`,
    );
    const files = { 'scripts/hand.sql': client.byHand.join('\n') };
    for (const seed of seeds) {
      client.load(theirs, `from_seed${seed}`, client.generate(seed));
      const dump = bytes(client.dump(theirs, `from_seed${seed}`));
      client.load(theirs, `seed${seed}`, dump);
      files[`seed${seed}.sql.gz`] = gzipSync(dump);
      const [use, include] = client === PSQL ? ['\\c', '\\i'] : ['USE', 'source'];
      files[`scripts/${seed}.sql`] =
        `CREATE DATABASE seed${seed};\n${use} seed${seed}\n${include} seed${seed}.sql.gz\n`;
    }
    client.load(theirs, 'app', files['scripts/hand.sql']);

    const ours = await databaseProject(`${profile}init: [scripts]`, files).up();
    for (const database of ['app', ...names]) {
      expect(client.comparable(client.dump(ours, database))).toBe(client.comparable(client.dump(theirs, database)));
    }
    expect(await sql({ ...ours, database: 'seed1' }, client.use)).toEqual([['602']]);
    expect(await sql({ ...ours, database: 'seed1' }, 'SELECT note FROM notes WHERE id = 0')).toEqual([['café']]);
  });
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

describe.for(['postgresql', 'mysql'])('on the default %s', (engine) => {
  const profile = `engine: ${engine}\ndependencies: []\n`;
  const insert = (note) => `-- a note\nINSERT INTO t (note) VALUES ('${note}');\n`;

  test('scripts run by number, as people save them, and an open transaction is an error', async (context) => {
    need(context, 'engine');
    const app = databaseProject(`${profile}init: ["db/V*", db/R__last.sql]`, {
      'db/V1__table.sql': 'CREATE TABLE t (n serial, note text);',
      'db/V1.1__utf16.sql': utf16(insert('é1')),
      'db/V2__mark.sql': `\ufeff${insert('é2')}`,
      'db/V10__latin1.sql': Buffer.from(insert('é10'), 'latin1'),
      'db/V11__old_mac.sql.gz': gzipSync(insert('é11').replaceAll('\n', '\r')),
      'db/R__last.sql': `BEGIN; ${insert('last')} COMMIT;`,
    });
    const outputs = await app.up();
    expect((await sql(outputs, 'SELECT note FROM t ORDER BY n')).flat()).toEqual(['é1', 'é2', 'é10', 'é11', 'last']);

    const open = engine === 'mysql' ? 'SET AUTOCOMMIT = 0' : 'BEGIN';
    const far = project({
      ...yamlProfiles({ far: `${profile}url: ${outputs['jdbc-url']}\nusername: app\npassword: app\ninit: [open.sql]` }),
      'databases/far/open.sql': `${open};\n${insert('lost')}`,
    });
    const refused = await far.cli(['up', 'far', '--containers', 'never', '--modify-external']);
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/open.sql: .*transaction open[\s\S]*COMMIT/),
    });
  });
});

test("pg_dump's owners and empty search path do no harm on the default profile", async (context) => {
  need(context, 'engine');
  const outputs = await databaseProject(`${POSTGRES}init: [schema.sql, rows.sql]`, {
    'schema.sql': `SELECT set_config('search_path', '', false); CREATE TABLE public.t (note text);
      BEGIN; ALTER TABLE public.t OWNER TO postgres; GRANT SELECT ON public.t TO one, two; COMMIT;`,
    'rows.sql':
      "\\copy t FROM 'rows.csv' csv header\n\\c - postgres\nINSERT INTO t VALUES (current_user);\n\\q\nnot reached",
    'rows.csv': '\ufeffnote\r\n"a,b"\r\n',
  }).up();
  expect(await sql(outputs, 'SELECT note FROM t')).toEqual([['a,b'], ['postgres']]);
});

test("pg_dump's other way to name owners works, and its --clean gets the remedy", async (context) => {
  need(context, 'engine');
  const outputs = await databaseProject(`${POSTGRES}init: [dump.sql]`, {
    'dump.sql': "SET SESSION AUTHORIZATION 'postgres';\nCREATE TABLE public.t ();",
  }).up();
  expect(await sql(outputs, "SELECT tableowner FROM pg_tables WHERE tablename = 't'")).toEqual([['postgres']]);
  const cleaning = databaseProject(`${POSTGRES}init: [dump.sql]`, {
    'dump.sql': '--\n\nALTER TABLE ONLY public.t DROP CONSTRAINT t_pkey;\nDROP TABLE public.t;',
  });
  await expect(cleaning.up()).rejects.toThrow(/dump.sql:3: .*does not exist[\s\S]*--if-exists/);
});

test('MySQL 8 gets ready without TLS, takes a trigger, and has views that a driver can filter', async (context) => {
  need(context, 'engine', 'artifacts');
  const outputs = await databaseProject(
    'url: jdbc:mysql://localhost/app?useSSL=false&allowPublicKeyRetrieval=true\ninit: [a.sql]',
    {
      'a.sql': `CREATE TABLE t (paid bool); CREATE TRIGGER pay BEFORE INSERT ON t FOR EACH ROW SET NEW.paid = 1;
      INSERT INTO t VALUES (0); CREATE VIEW v AS SELECT IF(paid, 'paid', 'open') AS state FROM t;`,
    },
  ).up();
  const byJdbc = { ...outputs, engine: 'generic' };
  const question = "SELECT state, @@version_comment FROM v WHERE state = 'paid'";
  expect(await sql(byJdbc, question)).toEqual([['paid', expect.stringContaining('MySQL')]]);
});

test.for([
  ['jdbc:h2:./data', 'SET AUTOCOMMIT OFF'],
  ['jdbc:hsqldb:file:data', 'SET AUTOCOMMIT FALSE'],
  ['jdbc:sqlite:data', 'BEGIN'],
  ['jdbc:duckdb:data', 'BEGIN'],
])('%s tells of an open transaction, and of what an earlier run has left', async ([url, begin], context) => {
  need(context, 'artifacts');
  const app = project({
    ...yamlProfiles({
      db: `url: ${url}\nusername: SA\npassword: ""\ninit: [a.sql, b.sql]`.replace(/duckdb.*\n.*/, 'duckdb:data'),
    }),
    'databases/db/a.sql': 'CREATE TABLE t (n int);',
    'databases/db/b.sql': `${begin}; INSERT INTO t VALUES (1);`,
  });
  expect((await app.cli(['up', 'db'])).stderr).toMatch(/b.sql: .*transaction open/);
  expect((await app.cli(['up', 'db'])).stderr).toMatch(/a.sql:1: [\s\S]*To reset it, delete its file/);
});
