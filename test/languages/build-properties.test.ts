import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { MAVENS } from '../rig/artifacts.mjs';
import { tool } from '../rig/places.mjs';
import { frameworkProject, MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { snippet } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

allNeed('artifacts');

test.for(MAVENS)(
  "%s: after init, Flyway's, Liquibase's and jOOQ's plugins and the tests reach the profile",
  async (mvn, context) => {
    need(context, mvn, 'engine');
    const app = frameworkProject('plugins', {});
    await app.cli(['init', 'postgresql']);
    expect(parse(app.read('databases/postgresql/profile.yml'))).toMatchObject(
      parse(snippet('how-to/build-tools.md', 'Build properties')),
    );
    const { reached } = await app.run([tool(mvn), ...MAVEN_OFFLINE, 'test']);
    expect(reached).toEqual(['build=PostgreSQL']);
    expect(app.read('target/generated-sources/jooq/org/jooq/generated/public_/tables/Note.java')).toContain(
      'public.note',
    );
  },
);

test('the profile that init writes for the engine that the POM keeps in a file works too', async () => {
  const app = frameworkProject('plugins', {});
  await app.cli(['init']);
  expect([readdirSync(app.file('databases')), (await app.maven()).reached]).toEqual([['h2'], ['build=H2']]);
});

test('the tests see what a plugin has migrated in HSQLDB, which init puts in a file', async () => {
  const app = frameworkProject('plugins', {});
  await app.cli(['init', 'hsqldb']);
  expect((await app.maven(['test', '-Djooq.codegen.skip'])).reached).toEqual(['build=HSQL']);
});

test('Gradle gets them over gradle.properties and under -P, and no process has them as arguments', async (context) => {
  need(context, 'gradle');
  const profile = `${BARE}password: Unlisted_pass\nbuild-properties: { db.password: "\${db.password}", plain: ours, contested: ours }`;
  const app = withGradle(
    project({ ...yamlProfiles({ db: profile }), 'gradle.properties': 'db.password=own\nplain=own' }),
    `println "SEEN \${property('db.password')} \${plain} \${contested}"
     println "ARGUMENTS " + ['ps', '-eo', 'args'].execute().text.readLines().count { it.contains(property('db.password')) }`,
  );
  const { all } = await app.cli(['run', '--', 'gradle', '-q', '-Pcontested=typed', 'help']);
  expect(all).toContain('SEEN Unlisted_pass ours typed\nARGUMENTS 0');
});
