import { expect, test } from 'vitest';
import { BUILD_CLASSPATH } from '../rig/drivers.mjs';
import { tool } from '../rig/places.mjs';
import { frameworkProject, GRADLE_OFFLINE, MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { writeTree } from '../support/files.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec, project, yamlProfiles } from '../support/project.ts';

allNeed('artifacts', 'gradle8');

/** The rig's Gradle 8 cannot compile in its own process. */
const FORKED_JAVAC = `tasks.withType(JavaCompile).configureEach {
  options.incremental = false
  options.fork = true
  options.forkOptions.executable = "\${System.getProperty('java.home')}/bin/javac"
}`;
const gradle = (...args) => [tool('gradle8'), '--offline', '--configuration-cache', '--warning-mode', 'fail', ...args];

const TRANSFORM = `import org.gradle.api.artifacts.transform.*
abstract class Stamp implements TransformAction<TransformParameters.None> {
  @InputArtifact abstract Provider<FileSystemLocation> getJar()
  void transform(TransformOutputs outputs) { outputs.file("stamped-\${jar.get().asFile.name}").bytes = jar.get().asFile.bytes }
}
def stamped = Attribute.of('stamped', Boolean)
dependencies {
  testImplementation 'junit:junit:4.13.2', project(':shelf')
  artifactTypes.jar.attributes.attribute(stamped, false)
  registerTransform(Stamp) { from.attribute(stamped, false); to.attribute(stamped, true) }
}
configurations.testRuntimeClasspath.attributes.attribute(stamped, true)`;

const notesTest = (name, body) => ({
  [`${name}/src/test/java/NotesTest.java`]: `public class NotesTest {
  @org.junit.Test public void reads() throws Exception {
    java.sql.DriverManager.getConnection("jdbc:h2:mem:own").createStatement().execute("${body}");
  }
}`,
});

function multiProject(profile, files) {
  const app = project({
    ...yamlProfiles({ db: profile }),
    'settings.gradle': "include 'shelf', 'shop'",
    'build.gradle': `subprojects { apply plugin: 'java-library'\n${FORKED_JAVAC} }`,
    'shelf/src/main/java/Shelf.java': 'public class Shelf {}',
    ...files,
  });
  writeTree(app.env.HOME, GRADLE_OFFLINE);
  return app;
}

test('with the configuration cache, a classpath that is transformed later gives no problem, and no secret is stored', async () => {
  const profile = 'engine: h2\nproof: strict\npassword: Unseen_pass\nbuild-properties: { secret: "${db.password}" }';
  const app = multiProject(profile, { 'shop/build.gradle': TRANSFORM, ...notesTest('shop', 'select 1') });
  const { json, all } = await app.cli(['run', '--json', '--', ...gradle('test')]);
  expect(json().details.db, all).toMatchObject({ status: 'passed', use: 'used' });
  expect(all).not.toMatch(/problems? (was|were) found|eprecat/);
  expect((await exec('grep', ['-rl', 'Unseen_pass', '.gradle', 'build'], { cwd: app.root })).stdout).toBe('');
});

test('the build goes on after a known failure', async () => {
  const junit = "dependencies { testImplementation 'junit:junit:4.13.2' }";
  const app = multiProject('engine: h2', {
    'databases/db/known-failures.txt': 'NotesTest.reads\n',
    'shelf/build.gradle': junit,
    'shop/build.gradle': junit,
    ...notesTest('shelf', 'select nothing'),
    'shop/src/test/java/ShopTest.java': 'public class ShopTest { @org.junit.Test public void opens() {} }',
  });
  const { json, all } = await app.cli(['run', '--json', '--', ...gradle('test')]);
  expect([json().profiles.db, json().details.db], all).toMatchObject([
    { tests: 2 },
    { status: 'passed', knownFailures: 1 },
  ]);
});

test("Flyway gets its module for the profile's engine, with no warning", async (context) => {
  need(context, 'engine', 'mvn');
  const app = frameworkProject(
    'spring-boot-3',
    { pg: 'engine: postgresql' },
    {
      'src/main/resources/db/migration/V1__note.sql':
        "create table note (id bigint primary key, body varchar(255)); insert into note values (1, 'seed');",
    },
  );
  await exec('mvn', [...MAVEN_OFFLINE, BUILD_CLASSPATH, '-Dmdep.outputFile=classpath'], { cwd: app.root });
  withGradle(app, `dependencies { implementation files(file('classpath').text.split(':')) }\n${FORKED_JAVAC}`);
  const { reached, all } = await app.run(gradle('test', '--tests', '*WholeTest'));
  expect(reached).toEqual(['whole=PostgreSQL']);
  expect(all).not.toMatch(/problems? (was|were) found|eprecat/);
});
