import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { databaseProject, POSTGRES, sql } from '../support/engine.ts';
import { allNeed } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

allNeed('engine');

/** A project that takes a running server for an external one. */
async function asExternal(server, parameters = '') {
  const url = server['jdbc-url'] + parameters;
  const app = project(yamlProfiles({ far: `dependencies: []\nurl: ${url}\nusername: app\npassword: app` }));
  expect((await app.cli(['up', 'far', '--containers', 'never', '--modify-external'])).code).toBe(0);
  return app;
}

const TABLES = `select schemaname || '.' || tablename from pg_tables where tablename like 't\\_%' order by 1`;

test("a superuser's reset of PostgreSQL empties the named schema, and keeps that schema and all others", async () => {
  const server = await databaseProject(POSTGRES).up();
  await sql(
    server,
    'create role other; create schema ci; create schema theirs authorization other',
    'create table ci.t_ours (id int); create table public.t_public (id int)',
    'grant create on schema public to other; grant usage on schema ci to other',
    'set role other; create table theirs.t_theirs (id int)',
  );
  const app = await asExternal(server, '?currentSchema=ci');
  expect(await app.cli(['reset', 'far'])).toMatchObject({ code: 0 });
  expect(await sql(server, TABLES)).toEqual([['public.t_public'], ['theirs.t_theirs']]);
  const grants = `select has_schema_privilege('other', 'public', 'create')::text, has_schema_privilege('other', 'ci', 'usage')::text`;
  expect(await sql(server, grants)).toEqual([['true', 'true']]);
});

test("with no schema named, a reset of PostgreSQL keeps another role's schema", async () => {
  const server = await databaseProject(POSTGRES).up();
  await sql(
    server,
    'create role other; create schema theirs authorization other; create table t_ours (id int)',
    'set role other; create table theirs.t_theirs (id int)',
  );
  expect(await (await asExternal(server)).cli(['reset', 'far'])).toMatchObject({ code: 0 });
  expect(await sql(server, TABLES)).toEqual([['theirs.t_theirs']]);
});

test("a reset of MariaDB keeps the server's other databases, and the character set of its own", async () => {
  const server = await databaseProject('engine: mariadb\ndependencies: []').up();
  await sql(
    server,
    'alter database app character set latin1',
    'create table t_ours (id int)',
    'create database other',
    'create table other.t_theirs (id int)',
  );
  expect(await (await asExternal(server)).cli(['reset', 'far'])).toMatchObject({ code: 0 });
  const tables = `select table_name from information_schema.tables where table_name like 't\\_%'`;
  expect([await sql(server, tables), await sql(server, 'select @@character_set_database')]).toEqual([
    [['t_theirs']],
    [['latin1']],
  ]);
});

test('a reset that waits for a lock ends at the timeout', async () => {
  const server = await databaseProject(POSTGRES).up();
  const holder = new pg.Client({ connectionString: server.url }).on('error', () => {});
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query('create table t_held (id int)');
  await holder.query('begin; lock table t_held');
  expect(await (await asExternal(server)).cli(['reset', 'far', '--timeout', '1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('could not be emptied'),
  });
});
