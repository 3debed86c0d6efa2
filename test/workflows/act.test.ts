import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MAVEN_ARTIFACTS } from '../rig/places.mjs';
import { nativeTraces } from '../rig/traces.mjs';
import { MAVEN_OFFLINE } from '../support/builds.ts';
import { junit } from '../support/junit.ts';
import { snippet } from '../support/manual.ts';
import { allNeed } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';
import { act, call, calling } from './act.ts';

// act looks for its own address by opening a socket outward, so it runs only inside the private network.
allNeed('private engine', 'artifacts', 'act', 'node24');

const green = (...jobs) => jobs.map((job) => `${job}: success`).sort();
const FIVE = ['derby', 'h2', 'hsqldb', 'mariadb', 'pgsql'];
const MVN = `mvn -q ${MAVEN_OFFLINE.join(' ')}`;

function example() {
  const app = project();
  app.copy('examples/hibernate');
  cpSync(
    path.join(MAVEN_ARTIFACTS, 'org/hsqldb/hsqldb/2.7.4/hsqldb-2.7.4.jar'),
    app.file('databases/hsqldb/jdbc/hsqldb-2.7.4.jar'),
  );
  return app;
}

test("the reusable workflow passes Hibernate's tests on all five databases", async () => {
  const app = example();
  const inputs = {
    'test-command': `${MVN} test`,
    'build-command': `${MVN} test-compile`,
    'unit-command': 'test -z "$DB_PROFILE" -a $JAVA_ASKED_FOR = 17',
    'java-version': '17',
    'max-parallel': 2,
  };
  const { code, jobs, log } = await act(app, calling({ db: call(inputs) }));
  expect(jobs, log).toEqual(green('result', 'scan', 'unit', ...FIVE.map((name) => `test ${name}`)));
  for (const name of FIVE) expect(log).toMatch(new RegExp(`${name} +passed .* 6 +0 +0`));
  expect(log).toMatch(/PostgreSQL 18.*MariaDB 10|MariaDB 10.*PostgreSQL 18/s);
  expect([code, app.setUps()]).toEqual([0, []]);
});

test('and on native servers, in a job with no container runtime', async () => {
  const app = example();
  app.env.DB_MATRIX_ENGINE = 'none';
  const { code, jobs, log } = await act(
    app,
    calling({ db: call({ 'test-command': `${MVN} test`, only: 'pgsql, mariadb' }) }),
  );
  expect([code, jobs], log).toEqual([0, green('result', 'scan', 'test mariadb', 'test pgsql')]);
  expect(log.match(/Starting .*, with no container/g)).toHaveLength(2);
  expect(nativeTraces(app.env.DB_MATRIX_HOME)).toEqual([]);
});

test("the manual's workflow with jobs of one's own does too", async () => {
  const app = example();
  const workflow = snippet('how-to/own-jobs.md', 'Write jobs of your own');
  app.write({ '.mvn/maven.config': MAVEN_OFFLINE.join(' ') });
  const { jobs, log } = await act(app, workflow);
  expect(jobs, log).toEqual(green('scan', ...FIVE.map((name) => `test ${name}`)));
  expect(log.match(/Tests run: 6, Failures: 0, Errors: 0, Skipped: 0$/gm)).toHaveLength(5);
  expect(app.setUps()).toEqual([]);
});

test('a test that fails on one database turns result red, and is named so', async () => {
  const app = example();
  app.write({ 'databases/pgsql/profile.yml': 'properties: { example.product: Another }' });
  const { code, jobs, log, artifacts } = await act(
    app,
    calling({ db: call({ 'test-command': `${MVN} test`, only: 'h2, pgsql' }) }),
  );
  expect([code, jobs], log).toEqual([
    1,
    ['result: failure', 'scan: success', 'test h2: success', 'test pgsql: failure'],
  ]);
  expect(log).toContain('example.LibraryTest.runsOnTheProfilesDatabase: fails only on pgsql');
  expect(
    readFileSync(
      path.join(
        artifacts.find((name) => name.endsWith('pgsql')),
        'pgsql/database.log',
      ),
      'utf8',
    ),
  ).toContain('ready to accept');
});

const small = (profiles) =>
  project({ ...yamlProfiles(profiles), 'a.txt': junit({ t: 'pass' }), 'b.txt': junit({ t: 'fail' }) });
const TEST = 'cp "$DB_PROFILE.txt" junit.xml; test "$DB_PROFILE" = a';

test('profiles that may fail do not block, whether their tests or their set-up failed', async () => {
  const app = small({
    a: BARE,
    b: `${BARE}allow-failure: true`,
    c: `${BARE}allow-failure: true\npassword: \${env.GONE}`,
  });
  const { code, jobs, log } = await act(app, calling({ db: call({ 'test-command': TEST }) }));
  expect([code, jobs], log).toEqual([0, green('result', 'scan', 'test a', 'test b', 'test c')]);
  expect(log).toMatch(/c: set-up failed: The environment variable GONE.*allowed to fail: b, c/s);
});

test('ignore: all is a clean, stated skip', async () => {
  const { code, jobs, log } = await act(
    small({ a: BARE }),
    calling({ db: call({ 'test-command': 'false', 'unit-command': 'true', ignore: 'all' }) }),
  );
  expect([code, jobs], log).toEqual([0, green('result', 'scan', 'unit')]);
  expect(log).toContain('Skipped: no profile is selected');
});

test('two calls keep their results apart, and the env secret reaches the tests but no artifact', async () => {
  const app = small({ a: `${BARE}password: \${env.PW}` });
  const secrets = { secrets: { env: '${{ secrets.LINES }}' } };
  const leaky =
    'echo "<testsuite><testcase name=\'$DB_PASSWORD $OTHER\'/></testsuite>" > junit.xml; test "$DB_PASSWORD" = hush-hush';
  const workflow = calling({
    one: call({ 'test-command': leaky }, secrets),
    two: call({ 'test-command': 'cp b.txt junit.xml' }, { ...secrets, needs: 'one' }),
  });
  const { jobs, log, artifacts } = await act(app, workflow, { secrets: { LINES: 'PW=hush-hush\nOTHER=hush-more' } });
  expect(
    jobs.filter((job) => job.startsWith('result')),
    log,
  ).toEqual(['result: failure', 'result: success']);
  expect(artifacts).toHaveLength(2);
  expect((await exec('grep', ['-rhoE', 'hush|\\*\\*\\* \\*\\*\\*', ...artifacts])).stdout).toBe('*** ***\n');
});
