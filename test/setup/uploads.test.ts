// Nothing that would be uploaded, and no command line, holds a secret.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { databaseProject, sql } from '../support/engine.ts';
import { NATIVE, withWarmStore } from '../support/native.ts';
import { need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const filesIn = (directory) =>
  readdirSync(directory, { recursive: true })
    .map((name) => path.join(directory, name))
    .filter((file) => statSync(file).isFile());

/** Python's own libraries spell the secrets, so this does not depend on our list. Each profile adds to one file. */
const TESTS = `import json, os, shlex, urllib.parse, xml.sax.saxutils as xml, psycopg2, pytest
from psycopg2.extensions import adapt

def spellings(text):
    literal = adapt(text)
    literal.encoding = "utf8"
    sql = literal.getquoted().decode()
    return [text, repr(text), repr(text.encode()), json.dumps(text), json.dumps(text, ensure_ascii=False), shlex.quote(text),
            urllib.parse.quote(text, safe=""), urllib.parse.quote_plus(text), xml.escape(text), sql, json.dumps(sql)]

def test_leaks():
    secrets = [os.environ[name] for name in sorted(os.environ) if name.startswith("LEAK")]
    said = "\\n".join(each for secret in secrets for each in spellings(secret))
    print(said, file=open("out.log", "a"))
    print(said, file=open(os.environ["DB_RESULTS_DIR"] + "/own.txt", "w"))
    if os.environ["DB_ENGINE"] == "postgresql":
        with psycopg2.connect(os.environ["DATABASE_URL"]) as connection:
            connection.cursor().execute("select " + ", ".join(["%s"] * len(secrets)) + ", nothing", secrets)
    assert False, said
`;

test('random secrets are in no spelling in the results, the log, the summary or the JSON', async (context) => {
  need(context, 'pytest', 'server builds');
  const marks = fc.constantFrom(...`'"\\ $&<>/%+=:#äß€語😀`);
  // The letters at either end survive every escaping, so one that is not hidden shows.
  const middles = fc.sample(fc.string({ unit: marks, minLength: 1, maxLength: 6 }), { seed: 20261221, numRuns: 24 });
  const secrets = middles.map((middle, index) => `hush${index}q${middle}qhush`);
  const env = Object.fromEntries(secrets.map((secret, index) => [`S${index}`, secret]));
  const leaks = (from) =>
    `env:\n${Array.from({ length: 12 }, (_, n) => `  LEAK${n}: \${env.S${from + n}}\n`).join('')}`;
  const app = project(
    {
      ...yamlProfiles({
        a: `engine: postgresql\n${NATIVE}password: \${env.S0}\nserver-settings: { log_statement: all }\n${leaks(0)}`,
        b: `${BARE}${leaks(12)}`,
      }),
      'test_a.py': TESTS,
    },
    { env },
  );
  withWarmStore(app, 'postgresql');
  const command = [tool('pytest'), '--junitxml=junit.xml', '-o', `note=${secrets[1]}`];
  const run = await app.cli(['run', '--json', '--keep', 'out.log', '--', ...command]);
  const summary = await app.cli(['report', '--markdown']);

  expect(run.json().profiles, run.all).toMatchObject({ a: { failures: 1 }, b: { failures: 1 } });
  expect(app.read('.db-matrix/b/kept-files/out.log').match(/\*\*\*/g).length).toBeGreaterThanOrEqual(24 * 11);
  expect(app.read('.db-matrix/a/database.log')).toContain("'***'");
  const uploaded = filesIn(app.file('.db-matrix')).map((file) => readFileSync(file, 'utf8'));
  // pytest cuts long values short by itself, and what is left of one cannot be known.
  const whole = /hush\d+q(?:(?!hush|\.\.\.).)*qhush/g;
  expect([...uploaded, run.all, summary.all].join('\n').match(whole)).toBeNull();
});

test.for([
  ['postgresql', 'container', 'application_name', "select current_setting('application_name')"],
  ['mariadb', 'container', 'report_host', 'select @@report_host'],
  ['mysql', 'container', 'report_host', 'select @@report_host'],
  ['mariadb', 'native', 'report_host', 'select @@report_host'],
])(
  'a secret in the settings of %s (%s) arrives, and is on no command line',
  async ([engine, source, name, query], context) => {
    need(context, source === 'native' ? 'server builds' : 'engine');
    const secret = `Unlisted${engine}${source} "#'\\x`;
    const profile = `engine: ${engine}\ndependencies: []\nnative: ${source === 'native' ? 'always' : 'never'}\nserver-settings:\n  ${name}: \${env.S}\n  max_connections: 33`;
    const app = databaseProject(profile, {}, { env: { S: secret } });
    if (source === 'native') withWarmStore(app, engine);
    expect(await sql(await app.up(), query)).toEqual([[secret]]);
    const inspected = source === 'native' ? '' : (await exec('docker', ['inspect', ...app.containers()])).stdout;
    expect(inspected + (await exec('ps', ['-eww', '-o', 'args'])).stdout).not.toContain(`Unlisted${engine}${source}`);
  },
);

test('keep takes the globs of reports, passes over a socket, and leaves out what is older than the job', async (context) => {
  const app = project({ ...yamlProfiles({ db: BARE }), 'old.a': '' });
  const socket = createServer().listen(app.file('live.a'));
  context.onTestFinished(() => void socket.close());
  const { json, all } = await app.cli(['run', '--json', '--keep', '*.{a,b}', '--', 'touch new.a new.b new.c']);
  expect(readdirSync(app.file('.db-matrix/db/kept-files')), all).toEqual(['new.a', 'new.b']);
  expect(json().details.db).toMatchObject({
    status: 'passed',
    notes: expect.arrayContaining(['keep leaves out 1 file from before this job']),
  });
});

test('quotes and a note in the env input are kept, with a warning that does not show them', async () => {
  const app = project(yamlProfiles({ db: BARE }));
  const { exported, stdout } = await app.action('setup', { profile: 'db', env: 'A="hush1"\nB=hush2 # note\nC=hush#3' });
  expect(exported).toMatchObject({ A: '"hush1"', B: 'hush2 # note', C: 'hush#3' });
  expect(stdout.match(/^::warning.*/gm)).toEqual(
    ['A', 'B'].map((name) => expect.stringContaining(`"#" in ${name} are part`)),
  );
  expect(stdout).toContain('::add-mask::hush1\n');
});

test('a very long limit does not end the tests, and a prefix stays text', async () => {
  const app = project(yamlProfiles({ db: BARE }));
  const long = await app.action('run', { command: 'sleep 0.3', 'timeout-minutes': '999999' });
  expect(long.code, long.all).toBe(0);
  const { all } = await app.cli(['run', '--jobs', '2', '--axes', 'v: ["a$&", b]', '--', 'echo', 'said']);
  expect(all).toContain('[db, v a$&] said');
});
