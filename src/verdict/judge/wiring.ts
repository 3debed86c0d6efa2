// Tells a failure of the way to the database from one of the tests' own SQL.

import { kindOfCause, withOriginals } from '../causes.ts';
import { causeOf } from '../failure-detail.ts';
import type { TestCase } from '../test-case.ts';

const MAKE_IT_READ =
  'The tests have a connection of their own. Give them the profile\'s, in the variable that they read: env: { NAME: "${db.url}" }';

/** SQLAlchemy's default drivers, each with the one that a project most likely has in its place. */
const OTHER_DRIVERS: Record<string, string> = {
  psycopg: 'postgresql+psycopg2',
  psycopg2: 'postgresql+psycopg',
  MySQLdb: 'mysql+pymysql',
};

/** What drivers and servers say when the tests do not get as far as their SQL, each with the remedy. */
const REMEDIES: [RegExp, (found: RegExpExecArray) => string][] = [
  [
    /SSL is not enabled on the server|server does not support SSL|server refused TLS/,
    () =>
      'The driver insists on TLS. In the profile, add it to the URL that the tests read: env: { DATABASE_URL: "${db.url}?sslmode=disable" }',
  ],
  [
    /cannot drop the currently open database/,
    () =>
      "The administrator's connection takes its database from PGDATABASE. Add to the profile: env: { PGDATABASE: null }",
  ],
  [
    /database "([\w-]+)" does not exist|Unknown database '([\w-]+)'/,
    ([, a, b]) => `Add to the profile: database: ${a ?? b}`,
  ],
  [
    /password authentication failed for user "([\w-]+)"|role "([\w-]+)" does not exist|Access denied for user '([\w-]+)'/,
    ([, a, b, c]) =>
      `The tests log in with an account of their own. Give the profile that one: username: ${a ?? b ?? c}, and its password`,
  ],
  [
    /Connection refused|Connection to \S+ refused|ECONNREFUSED|Can't connect to|Communications link failure|Connect call failed/i,
    () => MAKE_IT_READ,
  ],
  [
    /KeyError: '(DATABASE_URL|DB_\w+)'/,
    ([, name]) => `Something removes ${name} on its way to the tests. For tox, add: passenv = DATABASE_URL, DB_*, PG*`,
  ],
  [
    /No module named '(psycopg2?|MySQLdb)'/,
    ([, name = '']) =>
      `Install the driver ${name} in build-command. For SQLAlchemy, you can name another in the profile: url-scheme: ${OTHER_DRIVERS[name]}`,
  ],
  [
    /No module named '(asyncpg|pymysql|aiomysql|asyncmy)'|Cannot find (?:module|package) '(pg|mysql2?|mariadb|sqlite3|better-sqlite3)'/,
    ([, a, b]) =>
      `Install the driver ${a ?? b} in build-command, or name the one that is installed in the profile's url-scheme`,
  ],
  [
    /Could not find a valid Docker environment/,
    () =>
      'They start a container of their own, which needs Docker. If a jdbc:tc: URL does, add to the profile: redirect: [tc]. If their code does, leave them out of the command',
  ],
];

/** Fewer tests may fail alike by chance. */
const FEWEST_ALIKE = 3;

/** Other errors in a server's log may be what a test has provoked, and handled. */
const TURNS_AWAY = /FATAL|Access denied|currently open database/;

function remedyFor(text: string): string | undefined {
  for (const [sign, remedy] of REMEDIES) {
    const found = sign.exec(text);
    if (found) return remedy(found);
  }
  return undefined;
}

/** A note for a run whose failures show, by their cause, that they are not the database's doing. */
export function aboutWiring(cases: TestCase[], serverErrors: string[]): string | undefined {
  const ran = cases.filter(({ outcome }) => outcome !== 'skipped');
  const details = withOriginals(ran.filter(({ outcome }) => outcome === 'failed').map(({ detail }) => detail));
  const verdict = 'so this is the wiring, not a difference of the database';
  if (ran.length === 0) {
    const remedy = remedyFor(serverErrors.filter((line) => TURNS_AWAY.test(line)).join('\n'));
    return remedy && `the server turned the tests away, ${verdict}. ${remedy}`;
  }
  const remedies = details.map(remedyFor);
  const [remedy] = remedies;
  if (remedy && remedies.every((each) => each === remedy)) {
    return `each failing test fails before it reaches its SQL, ${verdict}. ${remedy}`;
  }
  const causes = new Set(details.map((detail) => kindOfCause(causeOf(detail))));
  if (details.length < FEWEST_ALIKE || details.length < ran.length || causes.size > 1 || causes.has(''))
    return undefined;
  return `all ${ran.length} tests fail alike, so the cause is in what prepares them, such as the schema or the connection`;
}
