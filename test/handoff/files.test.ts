import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { crash, hang, hangingProcess, isAlive } from '../support/processes.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

describe('the project’s files', () => {
  const ORIGINAL = '\ufeff# mine\r\nkept=1\r\n';
  const appOf = () =>
    project({
      ...yamlProfiles({ a: `${BARE}password: a&b\nproperties: { only.a: 1 }`, b: `${BARE}properties: { only.b: 2 }` }),
      'databases/a/resources/deep/extra.sql': 'from a',
      'conf/app.properties': ORIGINAL,
      'bundles/META-INF/persistence.xml': '<p value="@hibernate.connection.password@" engine="${db.engine}"/>',
    });
  const FLAGS = [
    '--augment',
    'conf/app.properties,new/made.properties',
    '--filter-copy',
    'bundles=out dir',
    '--resources-to',
    'out dir',
    '--extend',
    'echo "$DB_PROFILE" >> extended',
  ];

  test('are written once, replaced by the next profile, and come back byte for byte', async () => {
    const app = appOf();
    chmodSync(app.file('conf/app.properties'), 0o640);
    await app.cli(['up', 'a', ...FLAGS]);
    await app.cli(['up', 'a', ...FLAGS]);
    expect(app.read('out dir/META-INF/persistence.xml')).toBe('<p value="a&amp;b" engine="h2"/>');
    expect([app.read('out dir/deep/extra.sql'), app.read('extended')]).toEqual(['from a', 'a\n']);
    for (const file of ['conf/app.properties', 'new/made.properties', 'out dir/hibernate.properties'])
      expect(app.read(file).match(/only\..*/g)).toEqual(['only.a=1']);

    await app.cli(['up', 'b', ...FLAGS, '--properties', 'only.b=3']);
    expect([app.read('conf/app.properties').match(/only\..*|kept.*/g), app.has('out dir/deep')]).toEqual([
      ['kept=1', 'only.b=3'],
      false,
    ]);

    await app.cli(['down']);
    expect([app.read('conf/app.properties'), statSync(app.file('conf/app.properties')).mode & 0o777]).toEqual([
      ORIGINAL,
      0o640,
    ]);
    expect([app.has('new'), app.has('out dir')]).toEqual([false, false]);
  });

  test('come back after a crash, through a link', async () => {
    const app = appOf();
    symlinkSync('conf/app.properties', app.file('link.properties'));
    const run = app.start(['run', '--augment', 'link.properties', '--', 'sh', '-c', hang()]);
    const pid = await hangingProcess(app);
    await crash(run);
    expect(app.read('conf/app.properties')).toContain('only.a');
    await app.cli(['down']);
    expect(isAlive(pid)).toBe(false);
    expect([app.read('conf/app.properties'), lstatSync(app.file('link.properties')).isSymbolicLink()]).toEqual([
      ORIGINAL,
      true,
    ]);
  });

  test('keep an edit made in the meantime, with the original beside it', async () => {
    const app = appOf();
    await app.cli(['up', 'a', ...FLAGS]);
    app.write({ 'conf/app.properties': 'edited', 'out dir/META-INF/persistence.xml': 'edited too' });
    expect((await app.cli(['up', 'a', ...FLAGS])).stderr).toMatch(
      /warning: out dir.META-INF.persistence.xml: .*changed/,
    );
    app.write({ 'conf/app.properties': 'edited again' });
    expect((await app.cli(['down'])).stderr).toMatch(/warning: conf.app.properties: This file was changed/);
    expect(['conf/app.properties', 'out dir/META-INF/persistence.xml'].map(app.read)).toEqual([
      'edited again',
      'edited too',
    ]);
    expect(['', '-2'].map((suffix) => app.read(`conf/app.properties.db-matrix-original${suffix}`))).toContain(ORIGINAL);
  });

  test('come back when a later step fails', async () => {
    const app = appOf();
    expect((await app.cli(['up', 'a', '--augment', 'conf/app.properties', '--extend', 'false'])).code).toBe(1);
    expect([app.read('conf/app.properties'), app.setUps()]).toEqual([ORIGINAL, []]);
  });

  test('are left alone with no profile, unless the build names a default', async () => {
    const app = appOf();
    expect(await app.action('setup', { augment: 'conf/app.properties' })).toMatchObject({
      code: 0,
      outputs: {},
      exported: {},
    });
    expect([app.read('conf/app.properties'), app.setUps()]).toEqual([ORIGINAL, []]);
    app.write({ 'build.gradle': "databases { defaultProfile = 'b' }" });
    const { outputs } = await app.action('setup', {});
    expect(readFileSync(outputs['properties-file'], 'utf8')).toContain('only.b=2');
  });
});

test('hooks get their values from the shell, as text', async () => {
  const app = project(
    yamlProfiles({
      a: `${BARE}password: \${env.PW}\nhooks:\n  before: printf %s "\${db.password}|\${env.PW}|\${env.NO:-d}" > before; echo "$DB_PASSWORD"\n  after: echo "$DB_PROFILE" > after`,
    }),
  );
  const PW = '$(touch pwned)"; `x`';
  const { all } = await app.cli(['up', 'a'], { env: { PW } });
  expect([app.read('before'), app.has('pwned'), app.has('after'), all.includes('pwned')]).toEqual([
    `${PW}|${PW}|d`,
    false,
    false,
    false,
  ]);
  await app.cli(['down']);
  expect(app.read('after')).toBe('a\n');
});
