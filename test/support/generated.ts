import fc from 'fast-check';

/** All that has ever confused a reader of scripts. */
const PIECES = [
  ...[
    '\n',
    '\r\n',
    '\r',
    '\t',
    ' ',
    ';',
    ';;',
    "'",
    "''",
    '"',
    '`',
    '\\',
    '\\.',
    '\n\\.\n',
    '\\N',
    '\x1a',
    '$$',
    '$a$',
  ],
  ...[
    '-- ',
    '#',
    '/*',
    '*/',
    '/*!',
    '\nDELIMITER //\n',
    '\n\\c other\n',
    ':name',
    '?',
    'café',
    'à',
    '\u00a0',
    '日本語',
    '😀',
    'x',
  ],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
const row = fc.record({ note: text, data: fc.uint8Array({ maxLength: 300, size: 'max' }) });
const hex = (value) => Buffer.from(value).toString('hex');

function rowsFor(seed) {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  return [
    { note: 'café', data: [0x89, 0xff] },
    { note: PIECES.join(''), data: everyByte },
    ...fc.sample(row, { seed, numRuns: 600 }),
  ];
}

const samples = (seed) => fc.sample(text, { seed, numRuns: 8 });

/** A script for psql, in ASCII alone, that makes a database of tables, routines, triggers, views and owners. */
export function postgresDatabase(seed) {
  const literal = (value) => `convert_from('\\x${hex(value)}', 'UTF8')`;
  const rows = rowsFor(seed).map(({ note, data }, id) => `(${id}, ${literal(note)}, '\\x${hex(data)}')`);
  const withText = (template, value) => `SELECT format(${template}, ${literal(value)}) \\gexec`;
  return [
    'CREATE TABLE notes (id int PRIMARY KEY, note text, data bytea, seen int DEFAULT 0);',
    `INSERT INTO notes (id, note, data) VALUES ${rows.join(',')};`,
    'CREATE FUNCTION see() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.seen := 1; /* a; */ RETURN NEW; END $$;',
    'CREATE TRIGGER see BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION see();',
    'CREATE FUNCTION sign_of(n int) RETURNS int BEGIN ATOMIC SELECT CASE WHEN n < 0 THEN -1 ELSE 1 END; END;',
    'CREATE RULE twice AS ON DELETE TO notes DO ALSO (SELECT 1; SELECT 2);',
    ...samples(seed).flatMap((value, index) => [
      withText(`'CREATE VIEW v${index} AS SELECT %L::text AS note'`, value),
      withText(
        `'CREATE FUNCTION f${index}() RETURNS text LANGUAGE sql AS %L'`,
        `SELECT '${value.replaceAll("'", "''")}'`,
      ),
      withText(`'COMMENT ON VIEW v${index} IS %L'`, value),
    ]),
    'ALTER TABLE notes OWNER TO postgres; ALTER FUNCTION see OWNER TO "the owner"; GRANT SELECT ON v0 TO reader;',
  ].join('\n');
}

/** The same for the mysql client. */
export function mysqlDatabase(seed) {
  const rows = rowsFor(seed).map(({ note, data }, id) => `(${id}, x'${hex(note)}', x'${hex(data)}')`);
  const literal = (value) => `'${value.replace(/[\\']/g, '\\$&').replaceAll('\r', '\\r')}'`;
  return [
    'CREATE TABLE notes (id int PRIMARY KEY, note text, data blob, seen int DEFAULT 0) CHARSET utf8mb4;',
    `INSERT INTO notes (id, note, data) VALUES ${rows.join(',')};`,
    'CREATE DEFINER = root@localhost VIEW of_root AS SELECT id FROM notes;',
    "CREATE DEFINER = deploy@'%' VIEW of_deploy AS SELECT id FROM notes;",
    'DELIMITER //',
    "CREATE DEFINER = deploy@'%' TRIGGER see BEFORE INSERT ON notes FOR EACH ROW BEGIN SET NEW.seen = 1; /* a; */ END//",
    ...samples(seed).flatMap((value, index) => [
      `CREATE FUNCTION f${index}() RETURNS text CHARSET utf8mb4 DETERMINISTIC BEGIN -- one;\n RETURN ${literal(value.replaceAll('😀', ''))}; END//`,
      `CREATE VIEW v${index} AS SELECT ${literal(value.replace(/😀|\*\//gu, ''))} AS note//`,
    ]),
  ].join('\n');
}
