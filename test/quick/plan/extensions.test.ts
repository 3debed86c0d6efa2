import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { remedyForMissingExtension, remedyForMissingTool } from '../../../src/engines/missing-parts.ts';
import { ENGINES } from '../../../src/engines/registry.ts';
import { pathWith } from '../../../src/handoff/client-tools.ts';
import { makePlan } from '../../../src/plan/make.ts';
import { profileOf, settingsFor } from '../../support/core.ts';
import { yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const planOf = (fields) => makePlan(profileOf({ engine: 'postgresql', ...fields }), settingsFor('/project'));

describe('extensions', () => {
  test.for([
    [['vector'], undefined, 'pgvector/pgvector:pg18'],
    [['pg_trgm', 'vector'], '16', 'pgvector/pgvector:pg16'],
    [['vector'], 'v17.x', 'pgvector/pgvector:pg17'],
    [['vector'], '17-trixie', 'pgvector/pgvector:pg17-trixie'],
    [['vector'], 'latest', 'pgvector/pgvector:pg18'],
    [['postgis'], undefined, 'postgis/postgis:18-3.6'],
    [['postgis_raster'], '17-alpine', 'postgis/postgis:17-3.5-alpine'],
    [['postgis'], 'alpine', 'postgis/postgis:18-3.6-alpine'],
    [['hstore', 'lz4'], '17.2', 'postgres:17.2'],
  ])('%j with the version %s run %s', ([extensions, version, image]) => {
    expect(planOf({ extensions, version })).toMatchObject({ image, problems: [] });
  });

  test("leave the profile's own image alone", () => {
    expect(planOf({ extensions: ['vector', 'postgis'], image: 'mine:1' })).toMatchObject({
      image: 'mine:1',
      problems: [],
    });
  });

  test.for([
    [{ extensions: ['vector'], version: '17.2' }, 'warning', 'so pgvector/pgvector:pg17 runs'],
    [{ extensions: ['vector'], version: '17-alpine' }, 'warning', 'so pgvector/pgvector:pg17 runs'],
    [{ extensions: ['vector', 'postgis'] }, 'error', 'no image with both vector and postgis'],
    [{ extensions: ['postgis'], version: '9.6' }, 'error', 'no image with postgis for PostgreSQL 9'],
    [{ extensions: ['vector'], engine: 'mariadb' }, 'error', 'mariadb takes no "extensions"'],
    [{ clients: true, engine: 'h2' }, 'error', 'no client tools for h2'],
  ])('%j is a problem', ([fields, severity, message]) => {
    expect(planOf(fields).problems).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
  });

  test('that no one image has are no problem for a native server', () => {
    expect(planOf({ extensions: ['vector', 'postgis'], native: 'always' }).problems).toEqual([]);
  });

  test.for([
    ['linux', 'x64', ['avx', 'avx2'], undefined],
    ['linux', 'x64', ['avx'], 'avx2'],
    ['linux', 'arm64', ['asimd', 'sve'], 'sve2'],
    ['darwin', 'arm64', [], undefined],
    ['win32', 'x64', [], 'avx512vl'],
  ])('from pip, on %s on %s with %j, lack %s', ([os, arch, features, lacked]) => {
    const whyNot = ENGINES.postgresql.native.wheel.whyNoExtensions({ os, arch }, features);
    expect(whyNot?.match(/needs (\w+)/)[1]).toBe(lacked);
  });

  test.for(['[../vector]', '[PostGIS]', '"vector, postgis"', '{ vector: true }'])('refuse %s', async (value) => {
    const app = quickProject(yamlProfiles({ db: `engine: postgresql\nextensions: ${value}` }));
    expect(await app.cli(['check'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/profile.yml:2: "extensions" must be a list/),
    });
  });

  test.for([
    ['ERROR:  extension "uuid-ossp" is not available', 'uuid-ossp'],
    ['could not open extension control file "/a b/share/extension/vector.control": No such file', 'vector'],
    ['type "public.geometry" does not exist', 'postgis'],
    ['compression method lz4 not supported', 'lz4'],
    ['invalid value for parameter "default_toast_compression": "lz4"', 'lz4'],
    ['type "mood" does not exist', undefined],
  ])('are the remedy for %s', ([error, name]) => {
    expect(remedyForMissingExtension(error)).toBe(name && `Add to the profile: extensions: [${name}]`);
  });

  test.for([
    [
      'create extension "uuid-ossp" with schema public',
      'CREATE EXTENSION IF NOT EXISTS "uuid-ossp" with schema public',
    ],
    ['CREATE EXTENSION\n  Vector', 'CREATE EXTENSION IF NOT EXISTS "vector"'],
    ['CREATE EXTENSION vectorscale', 'CREATE EXTENSION vectorscale'],
    ["SELECT 'CREATE EXTENSION vector'", "SELECT 'CREATE EXTENSION vector'"],
  ])('in a script, %j runs as %j', ([written, run]) => {
    expect(ENGINES.postgresql.extensions.adaptStatement(written, ['vector', 'uuid-ossp'])).toEqual([run]);
  });
});

describe('client tools', () => {
  const MARIADB = 'mysqldump  Ver 10.19 Distrib 10.11.14-MariaDB, for debian-linux-gnu (x86_64)';
  const MYSQL = 'mysqldump  Ver 8.0.43-0ubuntu0.24.04.1 for Linux on x86_64 ((Ubuntu))';

  test.for([
    ['postgresql', 'pg_dump (PostgreSQL) 16.4 (Ubuntu 16.4-1)', 'PostgreSQL 16.9', 0],
    ['postgresql', 'pg_dump (PostgreSQL) 18.4', 'PostgreSQL 17.5', 1],
    ['postgresql', 'pg_dump (PostgreSQL) 16.4', 'PostgreSQL 17.5', undefined],
    ['postgresql', 'pg_dump (PostgreSQL) 17.5', 'PostgreSQL 16.4', undefined],
    ['mysql', MYSQL, 'MySQL 8.4.6', 4],
    ['mysql', MYSQL, 'MySQL 5.7.44', undefined],
    ['mysql', 'mysqldump  Ver 10.13 Distrib 5.7.44, for Linux (x86_64)', 'MySQL 5.7.44', 0],
    ['mysql', MARIADB, 'MySQL 8.4.6', undefined],
    ['mariadb', MARIADB, 'MariaDB 10.11.5', 0],
    ['mariadb', 'mariadb-dump from 11.4.5-MariaDB, client 10.19 for linux-systemd (x86_64)', 'MariaDB 11.8.2', 4],
    ['mariadb', MYSQL, 'MariaDB 11.8.2', undefined],
  ])('of %s that say %j are, from %s, this far: %s', async ([engine, output, server, distance]) => {
    expect((await ENGINES[engine].clientTools()).distance(output, server)).toBe(distance);
  });

  test.for([
    ['Error: exec: "mysqldump": executable file not found in $PATH', true],
    ['bash: line 1: mariadb-dump: command not found', true],
    ["FileNotFoundError: [Errno 2] No such file or directory: 'psql'", true],
    ['Error: spawnSync pg_restore ENOENT', true],
    ['pg_dump: error: aborting because of server version mismatch', true],
    ["No such file or directory: 'mysql_schema.sql'", false],
    ['pg_dump: error: no matching tables were found', false],
  ])('are the remedy for %s: %s', ([error, isRemedy]) => {
    expect(remedyForMissingTool(error)).toBe(isRemedy ? 'Add to the profile: clients: true' : undefined);
  });

  test('come first on the PATH, once', () => {
    const PATH = ['a', 'tools', 'b'].join(path.delimiter);
    expect(pathWith(['tools'], { PATH })).toEqual({ PATH: ['tools', 'a', 'b'].join(path.delimiter) });
    expect(pathWith([], { PATH })).toEqual({});
  });
});
