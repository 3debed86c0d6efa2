import { describe, expect, test } from 'vitest';
import { CACHE } from '../rig/places.mjs';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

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
