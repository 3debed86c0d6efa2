// What `init` takes from a project's CI, tasks and code. Each project is ours, in the shape of public ones.

import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { CACHE, tool } from '../rig/places.mjs';
import { initialise } from '../support/init.ts';
import { withWarmStore } from '../support/native.ts';
import { need } from '../support/needs.ts';
import { project } from '../support/project.ts';

const workflow = (job) => ({ '.github/workflows/ci.yml': stringify({ on: 'push', jobs: { test: job } }) });
const goCache = () => tool('go') && execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim();
const PYTHON = { 'requirements.txt': 'pytest' };

test("tests with an account written into them pass after init alone, on what CI's steps prepare", async (context) => {
  need(context, 'django-admin', 'server builds');
  const connects =
    'import os, psycopg2\nc = psycopg2.connect(host="localhost", user="shop", password="pw", dbname="stock")\n';
  const files = {
    'requirements.txt': 'pytest\npsycopg2-binary',
    'databases/__init__.py': '',
    ...workflow({
      services: {
        db: { image: 'postgres:18', env: { POSTGRES_USER: 'shop', POSTGRES_PASSWORD: 'pw', POSTGRES_DB: 'stock' } },
      },
      steps: [
        { run: `psql stock -c 'create schema s'\npython setup_db.py` },
        { run: 'pytest', env: { BACKEND: 'postgres' } },
      ],
    }),
    'setup_db.py': `${connects}c.cursor().execute("create table s.t (i int)"); c.commit()`,
    'test_a.py': `${connects}def test_a():\n  assert os.environ["BACKEND"] == "postgres"\n  c.cursor().execute("select * from s.t")`,
  };
  const env = { PATH: `${CACHE}/venv/bin:${process.env.PATH}`, DB_MATRIX_ENGINE: 'none' };
  const app = await initialise(withWarmStore(project(files, { env }), 'postgresql'));
  expect(app.said).toMatch(/Guessed:\n( {2}- .*\n)*.*account is the one in .github\/workflows\/ci.yml/);
  const { code, all } = await app.shell(/^Next: (.*)/m.exec(app.said)[1]);
  expect([code, app.inputs['profiles-dir']], all).toEqual([0, 'db-profiles']);
  expect(all).toMatch(/postgresql +passed .* used/);
});

test.for([
  [
    'pytest',
    {
      ...PYTHON,
      'test_a.py':
        'import pytest\n@pytest.mark.parametrize("db", ["sqlite", "postgresql", "mysql"])\ndef test_on(db): print("\\nON", db)',
    },
    ['-s'],
  ],
  [
    'go',
    {
      'go.mod': 'module m\ngo 1.19',
      'a_test.go':
        'package m\nimport "testing"\nfunc TestOn(t *testing.T) { for _, db := range []string{"sqlite", "pg", "mysql8"} { t.Run(db, func(t *testing.T) { println("ON", db) }) } }',
    },
    ['test'],
  ],
])(
  "a suite of %s for several servers at once skips those that are not the profile's",
  async ([program, files, args], context) => {
    need(context, program);
    const services = { a: { image: 'postgres' }, b: { image: 'mysql' } };
    const ci = workflow({ services, steps: [{ run: `${program} test` }] });
    const app = await initialise(project({ ...files, ...ci }), ['sqlite']);
    const { all } = await app.cli(['run', '--', tool(program), ...args], { env: { GOCACHE: goCache() } });
    expect(all.match(/^ON \w+/gm), all).toEqual(['ON sqlite']);
  },
);

test("Go's build tags for each engine reach its tests", async (context) => {
  need(context, 'go');
  const tagged = (tag) => ({
    [`${tag}_test.go`]: `//go:build ${tag}\npackage m\nimport "testing"\nfunc Test_${tag}(t *testing.T) {}`,
  });
  const app = await initialise(
    project({ 'go.mod': 'module m\ngo 1.19', ...tagged('sqlite'), ...tagged('mysql'), ...tagged('integration') }),
    ['sqlite'],
  );
  const { all } = await app.cli(['run', '--', 'go', 'test', '-v'], {
    env: { GOCACHE: goCache() },
  });
  expect(all.match(/(?<=PASS: Test_)\w+/g), all).toEqual(['integration', 'sqlite']);
});

describe('Python', () => {
  test('a Django project whose settings name SQLite runs on the server after init alone', async (context) => {
    need(context, 'django-admin', 'server builds');
    const files = {
      'requirements.txt': 'django',
      'tox.ini': '[testenv]\ncommands = python -m django test --settings=suite.settings',
      'suite/__init__.py': '',
      'suite/settings.py': 'SECRET_KEY = "own"\nDATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3"}}',
      'suite/tests.py': `from django import conf, db, test
class T(test.TestCase):
  def test_it(self):
    db.connection.cursor().execute("create table t (i int)")
    print("ON", db.connection.vendor, conf.settings.SECRET_KEY)`,
    };
    const env = { PATH: `${CACHE}/venv/bin:${process.env.PATH}`, DB_MATRIX_ENGINE: 'none' };
    const app = await initialise(withWarmStore(project(files, { env }), 'postgresql'), ['postgresql', 'sqlite']);
    const { code, all } = await app.shell(/^Next: (.*)/m.exec(app.said)[1]);
    expect([code, all.match(/ON \w+ own/g)], all).toEqual([0, ['ON postgresql own', 'ON sqlite own']]);
    expect(app.inputs['build-command']).toContain("'psycopg[binary]'");
  });
});
