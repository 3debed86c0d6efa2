import { describe, expect, test } from 'vitest';
import { upwardsOnly } from '../../../src/sql/scripts/migration.ts';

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
