import path from 'node:path';
import { expect, test } from 'vitest';
import { ENGINES } from '../../../src/engines/registry.ts';
import { findScripts, inScriptOrder } from '../../../src/profiles/scripts.ts';
import { splitScript } from '../../../src/sql/scripts/split.ts';
import { scratch } from '../../support/files.ts';

const split = (engine, text) => splitScript(text, ENGINES[engine].script);

test.for([
  ['derby', "-- a;\na 'x;''y'; /* ; */ b \";\";;\nc", ["a 'x;''y'", 'b ";"', 'c']],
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
  expect(split('derby', "-- c\n\na '\n';\n/*\n*/ b").map(({ line }) => line)).toEqual([3, 6]);
});

test('scripts are ordered by number, and migrations as Flyway orders them', () => {
  const plain = ['1-a.sql', '02-b.sql', '10-c.sql', 'data.sql'];
  expect(inScriptOrder(plain.toReversed())).toEqual(plain);
  const flyway = [
    'b/V1__z.sql',
    'a/V1.1__a.sql',
    'a/V1_2__a.sql',
    'a/V1.10__a.sql',
    'a/V2__a.sql',
    'a/V10__a.sql',
    'a/R__a.sql',
  ];
  expect(inScriptOrder(flyway.toReversed())).toEqual(flyway);
});

test('a directory stands for its scripts, without those that undo', async () => {
  const names = ['README.md', 'U2__b.sql', 'V2__b.sql', '1.down.sql', '1.up.sql', 'parts/included.sql'];
  const root = scratch(Object.fromEntries(names.map((name) => [`db/${name}`, ''])));
  expect((await findScripts(root, 'db')).map((file) => path.basename(file))).toEqual(['1.up.sql', 'V2__b.sql']);
});
