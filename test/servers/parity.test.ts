// A native server and the image answer alike. What does not is listed in docs/reference/native.md.
import { expect, test } from 'vitest';
import { databaseProject, sql } from '../support/engine.ts';
import { NATIVE, WITH_MYSQL, withWarmStore } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { CLI, exec } from '../support/project.ts';

allNeed('server builds');

const WORDS = "unnest('{z,B,é,a,_x,a b,ab,A-c,10,9,Я,я}'::text[]) word";
const orderBy = (collation = '') => `SELECT string_agg(word, '|' ORDER BY word ${collation}) FROM ${WORDS}`;
const CASE = "SELECT 'É' ILIKE 'é', upper('é привет'), 'Ж' ~* 'ж', 'é' ~ '\\w'";
const BY_BYTES = [['10|9|A-c|B|_x|a|a b|ab|z|é|Я|я']];

/** Each is asked in a new database, which is made with the options in front of it. */
const POSTGRES_QUESTIONS = {
  order: ['', orderBy()],
  case: ['', CASE],
  trigrams: ['', 'CREATE EXTENSION pg_trgm', "SELECT show_trgm('привет')::text"],
  words: ['', "SELECT to_tsvector('Running Über')::text"],
  locale: ['', 'SELECT datcollate, datctype, datlocprovider FROM pg_database WHERE datname = current_database()'],
  formats: ['', "SELECT 1234.5::money::text, to_char(1234.5, 'L9G999D9'), to_char(date '2024-03-01', 'TMDay')"],
  zones: ['', "SELECT current_setting('TimeZone'), (timestamptz '2024-07-01' AT TIME ZONE 'Europe/Berlin')::text"],
  namedCollation: ['', orderBy('COLLATE "en_US"')],
  collationOfIcu: ['', orderBy('COLLATE "en-US-x-icu"')],
  fromTemplate0: ['TEMPLATE template0', orderBy()],
  collateC: ["TEMPLATE template0 LC_COLLATE 'C' LC_CTYPE 'C'", orderBy()],
  collateEnglish: [
    "TEMPLATE template0 LC_COLLATE 'en_US.UTF-8' LC_CTYPE 'en_US.UTF-8'",
    orderBy('COLLATE "en_US.utf8"'),
  ],
  ascii: ["TEMPLATE template0 ENCODING 'SQL_ASCII'", 'SHOW server_encoding'],
  latin1: ["TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'", "SELECT octet_length('é')"],
};

const convert = (time, zone) => `CAST(CONVERT_TZ('${time}', 'UTC', '${zone}') AS CHAR)`;
const TIMES = ['1970-01-02', '1985-07-01', '2024-03-31 00:59:59', '2024-03-31 01:00:00', '2037-07-01'];
const ZONES = ['Europe/Berlin', 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'Etc/GMT+5', 'GMT'];
const MYSQL_QUESTIONS = {
  case: ["SELECT 'É' = 'é', UPPER('é привет'), @@lower_case_table_names"],
  order: ["SELECT GROUP_CONCAT(w ORDER BY w) FROM (SELECT 'z' w UNION SELECT 'B' UNION SELECT 'é' UNION SELECT 'a') t"],
  encodings: ["SELECT @@character_set_database, LENGTH('😀'), HEX(CONVERT('é' USING latin1))"],
  zones: [`SELECT ${ZONES.flatMap((zone) => TIMES.map((time) => convert(time, zone)))}`],
  sessionZone: ["SET time_zone = 'Asia/Tokyo'", 'SELECT CAST(FROM_UNIXTIME(86400) AS CHAR)'],
  unknownZone: [`SELECT ${convert('2024-01-01', 'No/Where')}`],
};

async function askPostgres(outputs, names = Object.keys(POSTGRES_QUESTIONS)) {
  const answers = {};
  for (const [index, name] of names.entries()) {
    const [options, ...statements] = POSTGRES_QUESTIONS[name];
    const database = options ? `asked_${index}` : outputs.database;
    if (options) await sql(outputs, `CREATE DATABASE ${database} ${options}`);
    answers[name] = await sql({ ...outputs, database }, ...statements);
  }
  return answers;
}

async function askMysql(outputs) {
  const answers = {};
  for (const [name, statements] of Object.entries(MYSQL_QUESTIONS)) answers[name] = await sql(outputs, ...statements);
  return answers;
}

test.for([
  ['postgresql', askPostgres, { collateC: BY_BYTES, ascii: [['SQL_ASCII']] }],
  ['mariadb', askMysql, { sessionZone: [['1970-01-02 09:00:00']] }],
])('%s gives the answers of its image', async ([engine, ask, known], context) => {
  need(context, 'engine');
  const answersOf = async (native) => {
    const app = withWarmStore(databaseProject(`engine: ${engine}\ndependencies: []\nnative: ${native}`), engine);
    return ask(await app.up());
  };
  const [native, image] = [await answersOf('always'), await answersOf('never')];
  expect(native).toEqual(image);
  expect(native).toMatchObject(known);
});

test('an installed MySQL knows named zones, from its start on', async (context) => {
  need(context, 'MySQL');
  const profile = `engine: mysql\n${NATIVE}server-settings: { default_time_zone: Europe/Berlin }`;
  const outputs = await databaseProject(profile, {}, { env: WITH_MYSQL }).up();
  const question = `SELECT CAST(FROM_UNIXTIME(86400) AS CHAR), ${convert('2024-07-01', 'America/New_York')}`;
  expect(await sql(outputs, question)).toEqual([['1970-01-02 01:00:00', '2024-06-30 20:00:00']]);
});

/** Brings PostgreSQL up as on a machine that has no locale of its own, and nothing in these directories. */
function upWithoutLocales(...directories) {
  const app = withWarmStore(databaseProject(`engine: postgresql\n${NATIVE}`), 'postgresql');
  const hide = `for each in /usr/lib/locale/en_US.utf8 ${directories.join(' ')}; do [ ! -d $each ] || mount -t tmpfs tmpfs $each; done
    [ ! -f /usr/lib/locale/locale-archive ] || mount --bind /dev/null /usr/lib/locale/locale-archive`;
  const up = [process.execPath, CLI, 'up', app.name, '--json'];
  return exec('unshare', ['--mount', 'sh', '-ec', `${hide}; exec "$@"`, '-', ...up], { cwd: app.root, env: app.env });
}

test("on a machine without en_US, PostgreSQL has it compiled, and gives its image's answers", async (context) => {
  need(context, 'root', 'engine');
  const image = await databaseProject('engine: postgresql\ndependencies: []').up();
  expect(await askPostgres((await upWithoutLocales()).json())).toEqual(await askPostgres(image));
});

test("with no en_US to be had, PostgreSQL sorts by ICU, says so, and honours a database's own locale", async (context) => {
  need(context, 'root');
  const { json, stderr } = await upWithoutLocales('/usr/share/i18n/locales');
  expect(stderr).toMatch(/sorts by ICU's en-US.*template0[\s\S]*"locales"/);
  const byIcu = [['_x|10|9|a|a b|A-c|ab|B|é|z|я|Я']];
  expect(await askPostgres(json(), ['order', 'case', 'namedCollation', 'collateC', 'ascii'])).toEqual({
    order: byIcu,
    case: [['true', 'É ПРИВЕТ', 'true', 'true']],
    namedCollation: byIcu,
    collateC: BY_BYTES,
    ascii: [['SQL_ASCII']],
  });
});
