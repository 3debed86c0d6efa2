import { expect, test } from 'vitest';
import { databaseProject, sql } from '../support/engine.ts';
import { need } from '../support/needs.ts';

test.for([
  ['postgresql\ndependencies: []', 'engine'],
  ['mariadb\ndependencies: []', 'engine'],
  ['sqlite', 'artifacts'],
])('on %j, init takes no migration back', async ([engine, needed], context) => {
  need(context, needed);
  const dropIt = 'drop table a;';
  const app = databaseProject(`engine: ${engine}\ninit: ["m/**/*.sql"]`, {
    'm/1_a.sql': `-- +goose Up\r\ncreate table a (id int);\r\n-- +goose Down\r\n${dropIt}\r\n`,
    'm/2/up.sql': 'insert into a values (2);',
    'm/2/down.sql': dropIt,
    'm/3.down.sql': dropIt,
    'm/4.undo.a.sql': dropIt,
    'm/U5__a.sql': dropIt,
  });
  expect(await sql(await app.up(), 'select id from a')).toEqual([['2']]);
});
