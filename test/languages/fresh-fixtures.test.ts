// The manual's fixtures, as they are. Each suite has two tests that insert the same key.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { copyFramework } from '../rig/artifacts.mjs';
import { tool } from '../rig/places.mjs';
import { frameworkProject, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository } from '../support/files.ts';
import { nativeProject } from '../support/fresh.ts';
import { filesShownIn } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

allNeed('server builds');

const SHOWN = filesShownIn('how-to/fresh.md');
const SCHEMA = 'create table note (id bigint primary key, body varchar(255));';
const INSERT = 'insert into note (id) values (1)';
const PROFILE = 'fresh: true\ninit: a.sql\nproof: strict';

function withFixture(file, files) {
  const app = nativeProject('postgresql', PROFILE, { 'a.sql': SCHEMA });
  app.write({ [file]: SHOWN[file], ...files });
  return app;
}

async function expectTwoPasses(app, command, env = {}) {
  const { code, all, json } = await app.cli(['run', '--json', '--', ...command], { env });
  expect(code, all).toBe(0);
  expect(Object.values(json().profiles)).toEqual([{ tests: 2, failures: 0, skipped: 0 }]);
}

test('pytest', async (context) => {
  need(context, 'pytest');
  const app = withFixture('conftest.py', {
    'test_notes.py': `import psycopg2, pytest
@pytest.mark.parametrize("_", [1, 2])
def test_inserts(database_url, _):
    with psycopg2.connect(database_url) as connection:
        connection.cursor().execute("${INSERT}")`,
  });
  await expectTwoPasses(app, [tool('pytest'), '--junitxml=junit.xml'], { http_proxy: 'http://127.0.0.1:9' });
});

test('Vitest', async () => {
  const app = withFixture('database.js', {
    'vitest.config.mjs': "export default { cacheDir: '.cache' };",
    'notes.test.js': `import pg from 'pg';
      import { test } from './database.js';
      for (const name of ['a', 'b']) test(name, async ({ databaseUrl }) => {
        const client = await new pg.Client(databaseUrl).connect();
        await client.query('${INSERT}');
        await client.end();
      });`,
  });
  symlinkSync(path.join(repository, 'node_modules'), app.file('node_modules'));
  await expectTwoPasses(app, ['node_modules/.bin/vitest', 'run', '--reporter=junit', '--outputFile=junit.xml']);
});

test('Go', async (context) => {
  need(context, 'go', 'gotestsum');
  const app = withFixture('fresh_test.go', {
    'notes_test.go': `package notes
import ("database/sql"; "testing"; _ "github.com/lib/pq")
func insert(t *testing.T) {
  t.Parallel()
  db, _ := sql.Open("postgres", freshDatabase(t))
  if _, err := db.Exec("${INSERT}"); err != nil { t.Fatal(err) }
}
func TestA(t *testing.T) { insert(t) }
func TestB(t *testing.T) { insert(t) }`,
  });
  for (const file of ['go.mod', 'go.sum']) app.copy(`test/fixtures/clients/go/${file}`, file);
  const go = JSON.parse(execFileSync('go', ['env', '-json', 'GOMODCACHE', 'GOCACHE', 'GOROOT'], { encoding: 'utf8' }));
  await expectTwoPasses(app, [tool('gotestsum'), '--junitfile', 'junit.xml'], {
    ...go,
    GOPROXY: 'off',
    CGO_ENABLED: '0',
  });
});

test('JUnit 5', async (context) => {
  need(context, 'mvn');
  const fixture = 'src/test/java/fixture/FreshDatabase.java';
  const app = project(yamlProfiles({ db: `engine: postgresql\nnative: always\n${PROFILE}` }));
  copyFramework('spring-boot-3', app.root);
  app.write({
    [fixture]: SHOWN[fixture],
    'databases/db/a.sql': SCHEMA,
    'src/test/java/fixture/NotesTest.java': `package fixture;
class NotesTest {
  @org.junit.jupiter.api.extension.RegisterExtension FreshDatabase database = new FreshDatabase();
  @org.junit.jupiter.api.RepeatedTest(2) void inserts() throws Exception {
    database.connect().createStatement().execute("${INSERT}");
  }
}`,
  });
  await expectTwoPasses(app, ['mvn', ...MAVEN_OFFLINE, 'test', '-Dtest=NotesTest']);
});

test('each Spring context has a copy of its own, and gives it back', async (context) => {
  need(context, 'mvn');
  const testClass = (name) => `package fixture;
@org.springframework.boot.test.context.SpringBootTest(properties = "own=${name}")
@org.springframework.test.annotation.DirtiesContext
class ${name} {
  @org.springframework.beans.factory.annotation.Autowired org.springframework.jdbc.core.JdbcTemplate jdbc;
  @org.junit.jupiter.api.Test void inserts() throws Exception {
    jdbc.execute("${INSERT}");
    System.out.println("COPY " + jdbc.queryForObject("select current_database()", String.class));
  }
}`;
  const profile = `engine: postgresql\nnative: always\n${PROFILE}
properties: { spring.flyway.enabled: false }`;
  const app = frameworkProject(
    'spring-boot-3',
    { db: profile },
    {
      'databases/db/a.sql': SCHEMA,
      'src/test/java/fixture/OneTest.java': testClass('OneTest'),
      'src/test/java/fixture/TwoTest.java': testClass('TwoTest'),
    },
  );
  const giveBack = `for name in $(sed -n 's/^COPY //p' out); do
    node -e 'fetch(process.argv[1], { method: "DELETE" }).then(({ status }) => console.log("AGAIN", status))' "$DB_FRESH_URL/copies/$name"
  done`;
  const { all } = await app.run([
    'sh',
    '-ec',
    `mvn ${MAVEN_OFFLINE.join(' ')} test -Dtest=OneTest,TwoTest | tee out; ${giveBack}`,
  ]);
  expect(new Set(all.match(/^COPY db_matrix_fresh_\w+$/gm)).size).toBe(2);
  expect(all.match(/AGAIN \d+$/gm)).toEqual(['AGAIN 404', 'AGAIN 404']);
});
