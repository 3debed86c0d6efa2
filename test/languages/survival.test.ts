import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { gradleHomeOf } from '../../src/languages/jvm/build-tools.ts';
import { readProperties } from '../../src/shared/formats/properties.ts';
import { MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { writeTree } from '../support/files.ts';
import { allNeed } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const PROFILE = yamlProfiles({ db: `${BARE}proof: off` });
const profileSeenIn = (app, file) => readProperties(app.read(file))['system.db-matrix.profile'];

describe('Maven', () => {
  allNeed('artifacts', 'mvn');
  const MVN = `mvn ${MAVEN_OFFLINE.join(' ')} -pl pinned verify`;
  const mavenProject = () => {
    const app = project(PROFILE);
    app.copy('test/fixtures/maven');
    app.copy('test/fixtures/probe', 'probe');
    return app;
  };

  test('keeps the profile where ~/.mavenrc and the command replace MAVEN_OPTS', async () => {
    const app = mavenProject();
    writeTree(app.env.HOME, { '.mavenrc': 'MAVEN_OPTS=-Xmx300m' });
    const { code, all } = await app.cli(['run', '--', `MAVEN_OPTS=-Xmx1g ${MVN}`]);
    expect([code, profileSeenIn(app, 'pinned/probe.properties')], all).toEqual([0, 'db']);
  });

  test('is red, and says why, where the extension is dropped', async () => {
    const { code, stdout } = await mavenProject().cli(['run', '--', `${MVN} -Dmaven.ext.class.path=`]);
    expect([code, stdout]).toEqual([1, expect.stringContaining('db: Maven ran the tests without the profile')]);
  });
});

describe('Gradle', () => {
  allNeed('artifacts', 'gradle');
  const gradleProject = () => {
    const app = withGradle(project(PROFILE), "dependencies { testImplementation 'junit:junit:4.13.2' }");
    app.copy('test/fixtures/probe', 'src/test/java');
    return app;
  };

  test('keeps the profile where the command replaces GRADLE_OPTS and names another home', async () => {
    const app = gradleProject();
    const { code, all } = await app.cli(['run', '--', 'GRADLE_OPTS=-Xmx300m gradle --no-daemon -g ../elsewhere test']);
    expect([code, profileSeenIn(app, 'probe.properties')], all).toEqual([0, 'db']);
    expect(existsSync(path.join(app.top, 'elsewhere/init.d'))).toBe(false);
  });

  test("keeps the profile where Java's home is not HOME", async () => {
    const app = gradleProject();
    const env = { GRADLE_USER_HOME: undefined, JAVA_TOOL_OPTIONS: `-Duser.home=${path.join(app.top, 'account')}` };
    const { code, all } = await app.cli(['run', '--', 'gradle', '--no-daemon', 'test'], { env });
    expect([code, profileSeenIn(app, 'probe.properties')], all).toEqual([0, 'db']);
  });

  test("with no option, its home is under the account's, as Java has it", async () => {
    const env = { PATH: process.env.PATH, HOME: '/github/home' };
    const { stderr } = await exec('java', ['-XshowSettings:properties', '-version'], { env });
    expect(gradleHomeOf({ cwd: '/', env })).toBe(path.join(/user\.home = (.*)/.exec(stderr)[1], '.gradle'));
  });

  test('is red, and says why, where the init script is not run', async () => {
    const { code, stdout } = await gradleProject().cli([
      'run',
      '--',
      'GRADLE_USER_HOME=$HOME/other gradle --no-daemon test',
    ]);
    expect([code, stdout]).toEqual([1, expect.stringContaining('db: Gradle ran the tests without the profile')]);
  });
});

test.for([
  [{ 'pom.xml': '' }, 0],
  [{ 'package.json': '{}', 'node_modules/a/build.gradle': '' }, 0],
  [{ 'server/settings.gradle.kts': '' }, 1],
])("with %j, Gradle's init.d gets %i scripts", async ([files, count]) => {
  const app = project({ ...PROFILE, ...files, '../gradle/init.d/.keep': '' });
  await app.cli(['up', 'db'], { env: { GRADLE_USER_HOME: path.join(app.top, 'gradle') } });
  expect(readdirSync(path.join(app.top, 'gradle/init.d')).filter((name) => name !== '.keep')).toHaveLength(count);
});

test.for([[{ profile: 'db' }], [{}]])(
  "the run action with %j lets no later variable replace set-up's",
  async ([inputs]) => {
    const app = project(PROFILE);
    const { exported } = await app.action('setup', { profile: 'db' });
    const env = 'MAVEN_OPTS=-Xmx1g\nGRADLE_OPTS=-Xmx2g\nDATABASE_URL=mine\nOTHER=kept';
    const command = 'printf "%s\\n" "$MAVEN_OPTS" "$GRADLE_OPTS" "$DATABASE_URL" "$DB_NAME" "$OTHER" > seen';
    await app.action('run', { ...inputs, command, env }, { env: { ...exported, DB_NAME: "the step's" } });
    expect(app.read('seen').trim().split('\n')).toEqual([
      `-Xmx1g ${exported.MAVEN_OPTS}`,
      `-Xmx2g ${exported.GRADLE_OPTS}`,
      exported.DATABASE_URL,
      'app',
      'kept',
    ]);
  },
);
