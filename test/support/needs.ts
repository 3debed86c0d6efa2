import { existsSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect } from 'vitest';
import { ARTIFACTS_STAMP, HAS_SERVER_BUILDS } from '../rig/artifacts.mjs';
import { obstacle } from '../rig/engine.mjs';
import { CACHE, PGVECTOR, POSTGRES_PACKAGE, REPOSITORY, SERVERS, tool, WHEELS, WINDOWS } from '../rig/places.mjs';

const noEngine = () => obstacle() ?? 'no container runtime: run the tests with "npm test"';

const LACKS = {
  engine: () => !process.env.DB_MATRIX_TEST_IMAGES && noEngine(),
  'private engine': () => process.env.DB_MATRIX_TEST_IMAGES !== 'stand-in' && noEngine(),
  'npm clients': () => !existsSync(path.join(CACHE, 'npm/node_modules/knex')) && 'Knex and mariadb are not installed',
  'server builds': () =>
    HAS_SERVER_BUILDS ? LACKS.artifacts() : 'the tests fetch native servers only for Linux on x64',
  MySQL: () => !existsSync(`${SERVERS}.done`) && 'MySQL 8 is not installed',
  extensions: () =>
    !['/usr/share/postgresql/15/extension/postgis.control', PGVECTOR, WHEELS].every(existsSync) &&
    'PostGIS and pgvector are not installed',
  root: () => process.getuid?.() !== 0 && 'this test changes its user, which needs root',
  'Windows programs': () => !existsSync(WINDOWS) && 'Wine and Node for Windows are not installed',
  'PostgreSQL package': () => !existsSync(POSTGRES_PACKAGE) && "npm's PostgreSQL has not been fetched",
  artifacts: () =>
    !existsSync(ARTIFACTS_STAMP) &&
    'the Maven artifacts have not been fetched: "npm test" does it, with a JDK and Maven',
};

const QUICK_TESTS = path.join(REPOSITORY, 'test', 'quick', path.sep);

/** Holds the rule of `test/quick/`: its tests call the source, and need only Node. */
export function refuseInQuickTest(deed) {
  if (path.normalize(expect.getState().testPath).startsWith(QUICK_TESTS))
    throw new Error(`A test in test/quick/ may not ${deed}. Move it to another folder of test/.`);
}

/** Skips a test, with the reason, where this machine lacks a part or a command. In CI it fails the test. */
export function need(context, ...parts) {
  refuseInQuickTest(`need ${parts.join(' or ')}`);
  const reason = parts
    .map((part) => (LACKS[part] ? LACKS[part]() : !tool(part) && `${part} is not installed`))
    .find(Boolean);
  if (reason && process.env.CI) throw new Error(`In CI nothing may be skipped, but ${reason}. Run .ci/install.`);
  if (reason) context.skip(reason);
}

/** `need`, for each test of the present suite. */
export function allNeed(...parts) {
  beforeEach((context) => need(context, ...parts));
}
