import { chmodSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { databaseProject, docker, POSTGRES, sql } from '../support/engine.ts';
import { allNeed } from '../support/needs.ts';

describe('what people copy from a compose file', () => {
  allNeed('private engine');

  test("works on PostgreSQL: the image's variables, lines of options, mounts and files", async () => {
    const app = databaseProject(
      `${POSTGRES}server-settings: { work_mem: 7MB, log_line_prefix: "%m [%p] " }
container:
  env: { POSTGRES_USER: shop, POSTGRES_DB: orders }
  options: -e POSTGRES_PASSWORD=own --health-cmd pg_isready -v ./extra.txt:/etc/extra.txt:ro
  args: [-c max_connections=222]
  files: { /docker-entrypoint-initdb.d: first, /new/place/: extra.txt }`,
      { 'extra.txt': 'extra', 'first/a.sql': 'CREATE TABLE copied ();' },
    );
    chmodSync(app.file(`databases/${app.name}/first/a.sql`), 0o600);
    const outputs = await app.up();
    expect(outputs).toMatchObject({ username: 'shop', password: 'own', database: 'orders' });
    const settings = ['work_mem', 'max_connections', 'synchronous_commit'].map((name) => `current_setting('${name}')`);
    expect(await sql(outputs, 'TABLE copied', `SELECT ${settings}`)).toEqual([['7MB', '222', 'on']]);
    const id = outputs['container-id'];
    expect(docker('exec', id, 'cat', '/etc/extra.txt', '/new/place/extra.txt')).toBe('extraextra');
    expect(docker('inspect', '--format', '{{.HostConfig.ShmSize}}', id)).toBe(String(2 ** 30));
  });

  test("the profile's account is made beside another that the image's variables name, also with --user", async () => {
    const outputs = await databaseProject(
      `${POSTGRES}version: 17\nusername: app\ndatabase: shop
container: { env: { POSTGRES_USER: postgres, POSTGRES_PASSWORD: own, POSTGRES_DB: postgres }, options: [--user=postgres] }`,
    ).up();
    expect(await sql(outputs, 'SELECT current_user, current_database()')).toEqual([['app', 'shop']]);
    expect(await sql({ ...outputs, username: 'postgres', password: 'own' }, 'SELECT 1')).toEqual([['1']]);
  });

  test.for([
    ['mysql', 'MYSQL_ROOT_PASSWORD: own', 'own'],
    ['mariadb', 'MYSQL_ALLOW_EMPTY_PASSWORD: yes', ''],
  ])('works on %s with %s, a file of settings and server-settings', async ([engine, variable, password]) => {
    const app = databaseProject(
      `engine: ${engine}\ndependencies: []\nserver-settings: { max_connections: 77, sql_mode: "" }
container: { env: { ${variable}, MYSQL_DATABASE: shop }, files: { /etc/mysql/conf.d/own.cnf: own.cnf } }`,
      { 'own.cnf': '[mysqld]\nwait_timeout = 1234\n' },
    );
    chmodSync(app.file(`databases/${app.name}/own.cnf`), 0o666);
    const outputs = await app.up();
    const question = 'SELECT DATABASE(), @@max_connections, @@sql_mode, @@global.wait_timeout';
    expect(await sql(outputs, 'CREATE DATABASE more', question)).toEqual([['shop', '77', '', '1234']]);
    expect(await sql({ ...outputs, username: 'root', password }, 'SELECT 1')).toEqual([['1']]);
  });

  test.for([
    ['postgresql', 'env: [POSTGRES_PASSWORD=a=b, PGPORT=5444]', 'SHOW port'],
    ['postgresql', 'env: [POSTGRES_PASSWORD=a=b], args: -p 5444', 'SHOW port'],
    ['mariadb', 'env: [MYSQL_PASSWORD=a=b, MYSQL_TCP_PORT=5444]', 'SELECT @@port'],
    ['mysql', 'env: [MYSQL_PASSWORD=a=b], args: --port=5444', 'SELECT @@port'],
  ])('%s is reached on the port of %s', async ([engine, container, question]) => {
    const outputs = await databaseProject(`engine: ${engine}\ndependencies: []\ncontainer: { ${container} }`).up();
    expect([outputs.password, await sql(outputs, question)]).toEqual(['a=b', [['5444']]]);
  });

  test('an image with data in it keeps the data', async () => {
    const first = await databaseProject(`${POSTGRES}container: { env: { PGDATA: /baked } }`).up('--tune', 'false');
    await sql(first, 'CREATE TABLE baked AS SELECT 7 AS n', 'CHECKPOINT');
    const image = `localhost/baked:${process.pid}`;
    docker('commit', '--change', 'LABEL db-matrix.test=true', first['container-id'], image);
    onTestFinished(() => void docker('rmi', '--force', image));
    expect(await sql(await databaseProject(`${POSTGRES}image: ${image}`).up(), 'TABLE baked')).toEqual([['7']]);
  });
});
