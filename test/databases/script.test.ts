import { expect, test } from 'vitest';
import { ENGINES } from '../../src/engines/registry.ts';
import { splitScript } from '../../src/engines/sql/script.ts';

const split = (engine, text) => splitScript(text, ENGINES[engine].script);

test.for([
  ['derby', "-- a;\na 'x;''y'; /* ; */ b \";\";;\nc", ["a 'x;''y'", 'b ";"', 'c']],
  [
    'postgresql',
    "a $$;$$; b $f$ $$; $f$; c E'\\';'; d$e$; /* /* ; */ ; */ f",
    ['a $$;$$', 'b $f$ $$; $f$', "c E'\\';'", 'd$e$', 'f'],
  ],
  [
    'postgresql',
    'create rule r do (a; b); create function f() begin atomic select case when x then 1 end; end; begin; z',
    ['create rule r do (a; b)', 'create function f() begin atomic select case when x then 1 end; end', 'begin', 'z'],
  ],
  ['postgresql', '\\restrict abc\na;', ['a']],
  [
    'mysql',
    "# it's;\na '\\';' `;`;\ndelimiter $$\nb; end$$\nDELIMITER ;\n/*!40101 c */; d 1--1;",
    ["a '\\';' `;`", 'b; end', '/*!40101 c */', 'd 1--1'],
  ],
  ['sqlserver', "a; [b\ngo\n]\n go \nc '\nGO\n'\nGO 2\ngoto x", ['a; [b\ngo\n]', "c '\nGO\n'", "c '\nGO\n'", 'goto x']],
  [
    'oracle',
    "set define off\na q'[it's;]';\ncreate or replace trigger t begin x; end;\n/\nb 4\n/ 2;\nexit",
    ["a q'[it's;]'", 'create or replace trigger t begin x; end;', 'b 4\n/ 2'],
  ],
  [
    'firebird',
    'set term ^ ;\ncreate x; y^\nset term ; ^\ncommit;\nexecute block as declare i int; begin a; end; z;',
    ['create x; y', 'execute block as declare i int; begin a; end', 'z'],
  ],
  [
    'db2',
    'create procedure p begin if a then b; end if; end;\n--#SET TERMINATOR @\nc; d@',
    ['create procedure p begin if a then b; end if; end', 'c; d'],
  ],
  ['sqlite', 'begin; create trigger t begin a; end; commit;', ['begin', 'create trigger t begin a; end', 'commit']],
])('splits a %s script (%#)', ([engine, text, statements]) => {
  expect(split(engine, text).map(({ sql }) => sql)).toEqual(statements);
});

test('knows the line on which each statement starts', () => {
  expect(split('postgresql', "-- c\n\na '\n';\n/*\n*/ b").map(({ line }) => line)).toEqual([3, 6]);
});

test('refuses what only psql can run', () => {
  expect(() => split('postgresql', 'a;\nCOPY t (x) FROM stdin;\n1\n\\.')).toThrow(
    expect.objectContaining({ line: 2, remedy: expect.stringContaining('--inserts') }),
  );
});

test.for(['mysql', 'postgresql'])('a %s string that is cut after a backslash is one statement', (engine) => {
  expect(split(engine, `select E'${'a;'.repeat(100)}\\`)).toHaveLength(1);
});
