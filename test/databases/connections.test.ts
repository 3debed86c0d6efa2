import { describe, expect, test } from 'vitest';
import { adoNetString, databaseUrl, goDsn } from '../../src/plan/connection-strings.ts';
import { makePlan } from '../../src/plan/make.ts';
import { withConnection } from '../../src/profiles/connection-keys.ts';
import { hideSecrets } from '../../src/shared/secrets/hide.ts';
import { CACHE } from '../rig/places.mjs';
import { profileOf, settingsFor } from '../support/core.ts';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const planOf = (url, password = 'p', fields = {}) =>
  makePlan(
    profileOf({ properties: withConnection({}, { url, username: 'u', password }), ...fields }),
    settingsFor('/project'),
  );

test.for([
  [
    'jdbc:postgresql://far.example/d?ssl=true&ApplicationName=a+b&stringtype=unspecified&password=p',
    'postgresql://u:p@far.example:5432/d?application_name=a%20b&sslmode=verify-full',
    "host=far.example port=5432 dbname=d user=u password=p application_name='a b' sslmode=verify-full",
    'Host=far.example;Port=5432;Database=d;Username=u;Password=p;SSL Mode=verifyfull',
  ],
  [
    'jdbc:mysql://[::2]/d?sslMode=REQUIRED&charset=utf8mb4&allowPublicKeyRetrieval=true',
    'mysql://u:p@[::2]:3306/d?charset=utf8mb4',
    'u:p@tcp([::2]:3306)/d?parseTime=true&charset=utf8mb4&tls=skip-verify',
    'Server=::2;Port=3306;Database=d;User ID=u;Password=p;SslMode=Required',
  ],
  [
    'jdbc:sqlserver://localhost;databaseName=d;trustServerCertificate=true',
    'sqlserver://u:p@localhost:1433/d',
    'sqlserver://u:p@localhost:1433?database=d&trustservercertificate=true',
    'Server=localhost,1433;Database=d;User ID=u;Password=p;TrustServerCertificate=true',
  ],
  [
    'jdbc:sqlite:data/a.db?foreign_keys=on',
    'sqlite:////project/data/a.db',
    '/project/data/a.db',
    'Data Source=/project/data/a.db',
  ],
  ['jdbc:sqlite::memory:', 'sqlite:///:memory:', ':memory:', 'Data Source=:memory:'],
])('%s in other languages', ([url, ...expected]) => {
  expect([databaseUrl, goDsn, adoNetString].map((write) => write(planOf(url)))).toEqual(expected);
});

test('a password stays one value in each form, and is hidden in each', () => {
  const password = `a;b="c' \\`;
  const plan = planOf('jdbc:postgresql://localhost/d', password);
  expect(adoNetString(plan)).toContain(`;Password="a;b=""c' \\"`);
  const hidden = [databaseUrl, goDsn, adoNetString].map((write) => hideSecrets(write(plan), [password]));
  expect(hidden).toEqual([':***@', "password='***'", 'Password="***"'].map((part) => expect.stringContaining(part)));
});

test("the PG variables follow each set-up, and the user's own come back after it", async (context) => {
  need(context, 'engine');
  const app = databaseProject(POSTGRES);
  app.write(yamlProfiles({ other: `${POSTGRES}database: other`, bare: BARE }));
  const own = { PGUSER: 'mine' };
  const first = await app.action('setup', { profile: app.name }, { env: own });
  expect(first.exported).toMatchObject({
    PGHOST: '127.0.0.1',
    PGDATABASE: 'app',
    PGPASSWORD: 'app',
    PGSSLMODE: 'disable',
  });
  expect([first.exported.PGUSER, first.all]).toEqual(['app', expect.stringContaining("environment's own PGUSER")]);

  const second = await app.action('setup', { profile: 'other' }, { env: { ...own, ...first.exported } });
  expect(second.exported).toMatchObject({ PGDATABASE: 'other', PGPORT: second.outputs.port });
  const third = await app.action('setup', { profile: 'bare' }, { env: { ...own, ...second.exported } });
  expect(third.exported).toMatchObject({ PGDATABASE: '', PGPASSWORD: '', PGSSLMODE: 'prefer' });
  expect([second.exported.PGUSER, third.exported.PGUSER]).toEqual(['app', 'mine']);
});

describe('with libpq', () => {
  allNeed('engine', 'pytest');
  const USERS = {
    PGUSER: 'mine',
    PGPASSWORD: 'mine',
    PGPORT: '1',
    PGSERVICE: 'far',
    PGOPTIONS: '-c search_path=nowhere',
  };
  const python = (sql) =>
    `${CACHE}/venv/bin/python -c 'import psycopg2; c = psycopg2.connect(""); c.autocommit = True; c.cursor().execute("${sql}")'`;

  test("none of the user's variables mixes with the profile's, for init or the tests", async () => {
    const app = databaseProject(`${POSTGRES}init: [a.sql]`, { 'a.sql': 'create table t (id int)' }, { env: USERS });
    const command = python('select * from t');
    expect(await app.cli(['run', '--', command])).toMatchObject({ code: 0 });
    expect(await app.shell(`eval "$(db-matrix up ${app.name} --shell)"; ${command}; db-matrix down`)).toMatchObject({
      code: 0,
    });
    const { exported, stdout } = await app.action('setup', { profile: app.name });
    expect([exported.PGOPTIONS, stdout]).toEqual(['', expect.stringMatching(/::warning::PGSERVICE cannot be unset/)]);
    expect(await app.action('run', { profile: app.name, command })).toMatchObject({ code: 0 });
  });

  test('the remark on a database that is dropped from inside gives the line that mends it', async () => {
    const app = databaseProject(`${POSTGRES}database: shop\nusername: postgres\n`);
    const [profile, command] = [`databases/${app.name}/profile.yml`, python('drop database shop')];
    const [, line] = /this is the wiring.*Add to the profile: (.*)/.exec(
      (await app.cli(['run', '--', command])).stdout,
    );
    app.write({ [profile]: app.read(profile) + line });
    expect([line, (await app.cli(['run', '--', command])).code]).toEqual(['env: { PGDATABASE: null }', 0]);
  });
});

test('env unsets a variable that is null, and not one that is empty or quoted', async () => {
  const app = project(yamlProfiles({ db: `${BARE}env: { A: null, B: ~, C: "null", D: , DATABASE_URL: null }` }));
  const script = 'echo "seen ${A-unset} ${B-unset} ${C-unset} [${D-unset}] ${DATABASE_URL-unset}"';
  expect((await app.cli(['run', '--', script], { env: { A: '1', B: '1' } })).stdout).toContain(
    'seen unset unset null [] unset',
  );
});
