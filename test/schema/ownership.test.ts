// db-matrix destroys only what it can show that it made.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { databaseProject, sql } from '../support/engine.ts';
import { writeTree } from '../support/files.ts';
import { NATIVE } from '../support/native.ts';
import { allNeed } from '../support/needs.ts';
import { crash, hang, hangingProcess } from '../support/processes.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

describe.for(['postgresql', 'mariadb'])("workers on somebody else's %s", (engine) => {
  allNeed('server builds');
  const FLAGS = ['--containers', 'never', '--modify-external', '--workers', '2'];
  const LIST = engine === 'mariadb' ? 'show databases' : 'select datname from pg_database order by 1';

  test('take no name that is taken, and leave nothing that is theirs', async () => {
    const server = await databaseProject(`engine: ${engine}\n${NATIVE}`).up();
    const app = project({
      ...yamlProfiles({
        db: `url: ${server['jdbc-url']}\nusername: app\npassword: app\ndependencies: []\ninit: a.sql`,
      }),
      'databases/db/a.sql': 'create table if not exists made_by_init (i int);',
    });
    const workers = async () => (await sql(server, LIST)).flat().filter((name) => name.startsWith('app_'));
    const succeeds = async (...args) => {
      const { code, all } = await app.cli(args);
      expect(code, all).toBe(0);
      return all;
    };

    await sql(server, 'create database app_2');
    expect(await app.cli(['up', 'db', ...FLAGS])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has a database app_2'),
    });
    expect(await workers()).toEqual(['app_2']);
    await expect(sql(server, 'select * from made_by_init')).rejects.toThrow('made_by_init');
    await sql(server, 'drop database app_2');

    await succeeds('up', 'db', ...FLAGS);
    await succeeds('reset', 'db');
    expect(await workers()).toEqual(['app_1', 'app_2']);
    await succeeds('down');
    expect(await workers()).toEqual([]);

    const run = app.start(['run', ...FLAGS, '--', 'sh', '-c', hang()]);
    await hangingProcess(app);
    await crash(run);
    await sql(server, 'drop database app_1', 'create database app_1');
    expect(await succeeds('down')).toContain('app_1 is left');
    expect(await workers()).toEqual(['app_1']);
  });
});

test("a store in a directory of the user's loses none of their files", async () => {
  const app = project(yamlProfiles({ db: BARE }));
  const theirs = [
    'drivers/printer.inf',
    'servers/web/a.conf',
    'repositories/shop/README',
    'compiled/a.o',
    'state/set-ups/mine/a',
  ];
  const ours = 'drivers/0123456789ab/a.jar';
  writeTree(app.env.DB_MATRIX_HOME, Object.fromEntries([...theirs, ours].map((name) => [name, ''])));
  for (const args of [
    ['down', '--all'],
    ['cache', 'clear'],
  ])
    expect((await app.cli(args)).code).toBe(0);
  expect([...theirs, ours].filter((name) => existsSync(path.join(app.env.DB_MATRIX_HOME, name)))).toEqual(theirs);
});

test('a directory among the results that db-matrix has not made is not replaced', async () => {
  const app = project({ ...yamlProfiles({ db: BARE }), '.db-matrix/db/notes.txt': 'mine' });
  expect(await app.cli(['run', '--', 'true'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('was not made by db-matrix'),
  });
  expect(app.read('.db-matrix/db/notes.txt')).toBe('mine');
});
