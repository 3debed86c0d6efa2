import { expect, test } from 'vitest';
import { yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

test.for([
  ['postgresql', 'a.sh', 'psql -c "select 1"', /a.sh: .*a program[\s\S]*hooks.before/],
  ['postgresql', 'a.sql.xz', 'x', /a.sql.xz: .*cannot unpack[\s\S]*gzip/],
  ['postgresql', 'a.sql.gz', 'not packed', /a.sql.gz: The file cannot be read/],
  ['postgresql', 'a.dump', 'PGDMP\x01\x0e\0', /a.dump:1: .*custom format[\s\S]*pg_restore/],
  [
    'postgresql',
    'a.sql',
    'COPY t FROM stdin;\n\\N\n\\.\n\\! ls',
    /a.sql:4: "\\!" works only in psql[\s\S]*hooks.before/,
  ],
  ['postgresql', 'a.sql', '\\set name 1', /a.sql:1: "\\set" works only/],
  ['postgresql', 'a.sql', '\n\\i gone.sql', /a.sql:2: The file gone.sql does not exist/],
  ['postgresql', 'a.sql', '\\ir a.sql', /a.sql:1: Scripts include each other/],
  ['postgresql', 'a.sql', '\\c app app far.example', /a.sql:1: .*only a database and a role/],
  ['postgresql', 'a.sql', "select 1;\nselect 'a;\nselect 2;", /a.sql:2: A quote or comment is never closed/],
  ['mysql', 'a.sql', 'system ls', /a.sql:1: .*only in the mysql client/],
  ['mysql', 'a.sql', "\nLOAD DATA LOCAL INFILE 'a' INTO TABLE t;", /a.sql:2: "LOAD DATA LOCAL"/],
  ['mysql', 'a.sql', 'source gone.sql;', /a.sql:1: The file gone.sql does not exist/],
  ['oracle', 'a.sql', '@other.sql', /a.sql:1: .*own client[\s\S]*List each file/],
])('on %s, check and up refuse %s (%#) with no container runtime', async ([engine, name, content, problem]) => {
  const app = quickProject(
    {
      ...yamlProfiles({ db: `engine: ${engine}\ndependencies: []\ninit: [${name}]` }),
      [`databases/db/${name}`]: content,
    },
    { env: { DB_MATRIX_ENGINE: 'none' } },
  );
  for (const command of [['check'], ['up', 'db']]) {
    expect(await app.cli(command)).toMatchObject({ code: 2, stderr: expect.stringMatching(problem) });
  }
});

test('a procedure with no DELIMITER gets a hint', async () => {
  const app = quickProject({
    ...yamlProfiles({ db: 'engine: mysql\ninit: [a.sql]' }),
    'databases/db/a.sql': "CREATE PROCEDURE one() SELECT 'begin';\nCREATE PROCEDURE p() BEGIN SELECT 1; END;",
  });
  const { stdout, stderr } = await app.cli(['check']);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('Warnings: 1'),
    expect.stringMatching(/a.sql:2: [\s\S]*DELIMITER/),
  ]);
});
