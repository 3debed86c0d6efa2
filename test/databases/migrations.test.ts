import { describe, expect, test } from 'vitest';
import { upwardsOnly } from '../../src/sql/scripts/migration.ts';
import { databaseProject, sql } from '../support/engine.ts';
import { need } from '../support/needs.ts';

describe('of a migration with both ways in it', () => {
  const statementsIn = (text) =>
    text
      .replace(/.*\n?/g, upwardsOnly())
      .split('\n')
      .filter((line) => /^\w/.test(line));

  test.for([
    '-- +goose Up\nup\n-- +goose Down\ndown',
    '-- a note\n\n-- migrate:up transaction:false\nup\n-- migrate:down\ndown\n',
    '-- +migrate Up\nup\n-- +migrate Down\ndown',
    '-- Up Migration\nup\n-- Down Migration\ndown',
    '# --- !Ups\nup\n# --- !Downs\ndown',
    'up\n---- create above / drop below ----\ndown',
    'up\n-- //@UNDO\ndown',
  ])('only the way up runs: %j', (text) => {
    expect(statementsIn(text)).toEqual(['up']);
  });

  test('each way up runs, where it has several', () => {
    expect(statementsIn('-- migrate:up\na\n-- migrate:down\nb\n-- migrate:up\nc\n')).toEqual(['a', 'c']);
  });

  test("the marks mean nothing in a dump's rows", () => {
    expect(statementsIn("insert '\n-- migrate:up\na\n-- migrate:down\nb'")).toEqual(["insert '", 'a', "b'"]);
  });
});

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
