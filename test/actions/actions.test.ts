import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { junit } from '../support/junit.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const PROFILES = yamlProfiles({
  pgsql: 'url: jdbc:postgresql://localhost/app\npassword: ${env.NOT_SET_HERE}',
  h2: `${BARE}allow-failure: true`,
  oracle: 'url: jdbc:oracle:thin:@far.invalid:1521:X',
  broken: 'engine: h2\nnonsense: 1',
});

describe('scan', () => {
  test('gives its four outputs and a summary, and needs no secret', async () => {
    const { code, outputs, summary, stdout } = await project(PROFILES).action('.', { ignore: 'Broken,\n oracle\ndb2' });
    expect(code).toBe(0);
    expect(outputs).toEqual({
      matrix:
        '{"include":[{"profile":"h2","engine":"h2","source":"embedded","allow-failure":true,"id":"h2"},{"profile":"pgsql","engine":"postgresql","source":"container","allow-failure":false,"id":"pgsql"}]}',
      profiles: '["h2","pgsql"]',
      count: '2',
      'has-profiles': 'true',
    });
    expect(summary).toContain(
      '| oracle | skipped (ignore: oracle) | oracle | external | <code>databases/oracle/profile.yml</code> |',
    );
    expect(stdout).toContain('::warning::ignore: "db2" matches no profile');
  });

  test('ignore: all is a stated skip', async () => {
    expect(await project(PROFILES).action('.', { ignore: 'all' })).toMatchObject({
      code: 0,
      outputs: { matrix: '{"include":[]}', profiles: '[]', count: '0', 'has-profiles': 'false' },
      summary: expect.stringContaining('Every profile is skipped'),
    });
  });

  test.for([
    [PROFILES, '::error file=databases/broken/profile.yml,line=2::'],
    [{}, '::error::No profile was found. Looked in: build.gradle, databases.'],
    [
      yamlProfiles(Object.fromEntries(Array.from({ length: 257 }, (_, index) => [index, BARE]))),
      '::error::257 profiles are selected, and GitHub allows 256',
    ],
  ])('fails with an annotation and no output (%#)', async ([files, annotation]) => {
    const { code, stdout, outputs } = await project(files).action('.');
    expect([code, stdout, outputs]).toEqual([1, expect.stringContaining(annotation), {}]);
  });
});

describe('changed-since', () => {
  function checkout() {
    const app = project({
      ...yamlProfiles({ a: BARE, b: 'engine: h2\nversions: [1, 2]', c: `${BARE}init: [../a/shared.sql]` }),
      'databases/a/shared.sql': '',
      'src/Main.java': '',
    });
    rmSync(app.file('.git'), { recursive: true });
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=n', '-c', 'user.email=n@example.invalid', ...args], {
        cwd: app.root,
        stdio: 'pipe',
      });
    const commit = (files) => {
      app.write(files);
      git('add', '--all');
      git('commit', '--allow-empty', '--message', 'change');
    };
    git('init');
    commit({});
    git('tag', 'base');
    return { ...app, git, commit };
  }
  const BUMP = { 'databases/b/jdbc/new é.jar': '' };

  test.for([
    [BUMP, 'base', 'b-1 b-2', 'unchanged since base'],
    [{ 'databases/a/shared.sql': 'x' }, 'base', 'a c', 'unchanged since base'],
    [{ ...BUMP, 'src/Main.java': 'x' }, 'base', 'a b-1 b-2 c', 'src/Main.java has changed'],
    [{}, 'base', 'a b-1 b-2 c', 'nothing has changed'],
    [BUMP, '--output=x', 'a b-1 b-2 c', 'is not a commit'],
    [BUMP, '0'.repeat(40), 'a b-1 b-2 c', 'is not a commit'],
  ])('after %j since %s runs %s', async ([files, since, names, why]) => {
    const app = checkout();
    app.commit(files);
    const { outputs, summary } = await app.action('.', { 'changed-since': since });
    expect([JSON.parse(outputs.profiles).join(' '), summary]).toEqual([names, expect.stringContaining(why)]);
  });

  test('a file that git does not track yet counts as a change', async () => {
    const app = checkout();
    app.commit(BUMP);
    app.write({ 'databases/c/new.sql': '' });
    expect((await app.action('.', { 'changed-since': 'base' })).outputs.profiles).toBe('["b-1","b-2","c"]');
  });

  test('a shallow clone runs all, and says why', async () => {
    const app = checkout();
    app.commit(BUMP);
    app.git('clone', '--depth=2', `file://${app.root}`, 'clone');
    app.commit({ '.gitignore': 'clone' });
    app.git('-C', 'clone', 'fetch', '--depth=1');
    const { stderr, json } = await app.cli(['matrix', '--changed-since', 'HEAD~1'], { cwd: 'clone' });
    expect([json().include.length, stderr]).toEqual([4, expect.stringContaining('shallow')]);
  });
});

describe('setup', () => {
  const files = {
    ...yamlProfiles({ db: `${BARE}username: test\npassword: \${env.PW}\nenv: { OWN: "\${db.jdbc-url}" }` }),
    'databases/db/resources/import.sql': 'rows',
  };

  test('sets its outputs and variables, masks only what is secret, and its post step removes the files', async () => {
    const app = project(files);
    const step = await app.action('setup', { profile: 'db', env: '# comment\nPW=a b/c\n', properties: 'k=v,w\nl = m' });
    const url = 'jdbc:h2:mem:app;DB_CLOSE_DELAY=-1';
    expect(step.outputs).toMatchObject({
      profile: 'db',
      engine: 'h2',
      'jdbc-url': url,
      username: 'test',
      password: 'a b/c',
      'driver-class': 'org.h2.Driver',
    });
    expect(step.exported).toMatchObject({
      DB_PROFILE: 'db',
      DB_JDBC_URL: url,
      DB_PASSWORD: 'a b/c',
      OWN: url,
      PW: 'a b/c',
    });
    const masked = step.stdout.match(/(?<=::add-mask::).*/g);
    expect(masked).toEqual(expect.arrayContaining(['a b/c', 'a%2520b%252Fc', 'a+b%252Fc']));
    expect(masked.filter((spelling) => !/^a.+b.+c$/.test(spelling))).toEqual([]);
    expect(readFileSync(step.exported.DB_PROPERTIES_FILE, 'utf8')).toContain('k=v,w\nl=m\n');
    expect(readFileSync(`${step.exported.DB_RESOURCES_DIR}/import.sql`, 'utf8')).toBe('rows');
    expect([(await step.post()).code, app.setUps()]).toEqual([0, []]);
  });

  test('export-env and integrate turn the variables off', async () => {
    expect(
      (
        await project(files).action(
          'setup',
          { profile: 'db', 'export-env': 'false', integrate: 'false' },
          { env: { PW: 'x' } },
        )
      ).exported,
    ).toEqual({});
  });

  test('an unset variable fails at its line, and the post step has nothing to do', async () => {
    const step = await project(files).action('setup', { profile: 'db' });
    expect([step.code, step.stdout]).toEqual([
      1,
      expect.stringContaining('::error file=databases/db/profile.yml,line=4::'),
    ]);
    expect((await step.post()).code).toBe(0);
  });

  test('the next job on a runner clears what a killed one left', async () => {
    const app = project({ ...yamlProfiles({ a: BARE, b: BARE }), 'x.properties': 'mine' });
    await app.action('setup', { profile: 'a', augment: 'x.properties' });
    await app.action('setup', { profile: 'b' }, { env: { GITHUB_RUN_ID: '2' } });
    expect([app.read('x.properties'), app.setUps().length]).toEqual(['mine', 1]);
  });
});

describe('run', () => {
  test('is red as the report would be, and a re-run replaces its results', async () => {
    const app = project({
      ...yamlProfiles({ db: BARE }),
      'sub/none.txt': junit({}),
      'sub/one.txt': junit({ t: 'pass' }),
    });
    await app.action('setup', { profile: 'db', properties: 'a=b\nx.password=hidden' });
    const run = (command) => app.action('run', { profile: 'db', command, 'working-directory': 'sub' });
    expect(await run('cp none.txt junit-a.xml')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('::error::db: the reports show no tests'),
    });
    expect((await run('cp one.txt junit-b.xml')).code).toBe(0);
    const { result, details } = (await app.cli(['report', '--json'])).json();
    expect([result, details.db.repeat]).toEqual([
      'success',
      "db-matrix run --only db --properties a=b --properties 'x.password=…' -- 'cd sub && cp one.txt junit-b.xml'",
    ]);
  });

  test("an earlier step's error runs nothing, and turns the report red with that cause", async () => {
    const app = project(yamlProfiles({ a: BARE }));
    await app.action('setup', { profile: 'a' });
    const { code } = await app.action('run', { profile: 'a', command: 'touch ran', error: 'build-command failed' });
    expect([code, app.has('ran')]).toEqual([1, false]);
    expect(await app.action('report')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('a: build-command failed'),
      outputs: { result: 'failure', summary: expect.stringContaining('**a**: build-command failed') },
    });
  });

  test('with no set-up before it, records that and runs nothing', async () => {
    const app = project();
    expect((await app.action('run', { profile: 'db', command: 'touch ran' })).code).toBe(1);
    expect([app.has('ran'), (await app.cli(['report'])).stdout]).toEqual([
      false,
      expect.stringContaining('has not been set up'),
    ]);
  });
});
