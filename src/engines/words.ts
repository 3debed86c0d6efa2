// A project has its own words for each engine, in its variables, paths and tests' names.

import type { EngineName } from './registry.ts';

/** Each without a version after it. The drivers' names stand for their engines, as they do in a URL's scheme. */
const WORDS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /^(postgres(ql)?|pg(sql|x)?|psql|postgis|psycopg|asyncpg|aiopg)$/,
  mysql: /^(mysql|pymysql|aiomysql|asyncmy|trilogy)$/,
  mariadb: /^maria(db)?$/,
  sqlserver: /^(mssql|sqlserver)$/,
  oracle: /^oracle(db)?$/,
  cockroachdb: /^(cockroach(db)?|crdb)$/,
  tidb: /^tidb$/,
  db2: /^db2$/,
  firebird: /^firebird$/,
  sqlite: /^(aio)?sqlite$/,
  h2: /^h2$/,
  hsqldb: /^hsql(db)?$/,
  derby: /^derby$/,
  duckdb: /^duckdb$/,
};

/** The engine whose settings and scripts serve, where the project has none for this one. */
const NEAREST: Partial<Record<EngineName, EngineName>> = {
  mariadb: 'mysql',
  mysql: 'mariadb',
  tidb: 'mysql',
  cockroachdb: 'postgresql',
};

const ANY_WORD = new RegExp(
  Object.values(WORDS)
    .map(({ source }) => source.replace(/\$$/, '\\d*$'))
    .join('|'),
  'i',
);

export function engineOfWord(word: string): EngineName | undefined {
  if (!ANY_WORD.test(word)) return undefined;
  const spellings = [word.toLowerCase(), word.toLowerCase().replace(/\d+$/, '')];
  return (Object.keys(WORDS) as EngineName[]).find((name) => spellings.some((each) => WORDS[name]?.test(each)));
}

export function wordsIn(text: string): string[] {
  return text.match(/[a-z\d]+/gi) ?? [];
}

/** The first engine that a text mentions. */
export function engineIn(text: string): EngineName | undefined {
  return wordsIn(text).map(engineOfWord).find(Boolean);
}

/** The first candidate that is of this engine, or else of its nearest relative. */
export function chooseFor<T>(
  engine: EngineName,
  candidates: T[],
  engineOf: (candidate: T) => EngineName | undefined,
): T | undefined {
  const firstOf = (wanted?: EngineName) => wanted && candidates.find((candidate) => engineOf(candidate) === wanted);
  return firstOf(engine) ?? firstOf(NEAREST[engine]);
}

export function serves(owner: EngineName, engine: EngineName): boolean {
  return owner === engine || owner === NEAREST[engine];
}

/** A part of each usual name of these engines, which no ordinary word has. */
export function stemsOf(engines: EngineName[]): string[] {
  const stems: Partial<Record<EngineName, string[]>> = {
    postgresql: ['postgres'],
    sqlserver: ['mssql', 'sqlserver'],
    cockroachdb: ['cockroach'],
  };
  return engines.flatMap((engine) => stems[engine] ?? [engine]);
}
