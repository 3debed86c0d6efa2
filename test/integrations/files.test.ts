import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { augment } from '../../src/handoff/files/augment.ts';
import { filter } from '../../src/handoff/files/filter.ts';
import { readProperties } from '../../src/shared/formats/properties.ts';
import { parseXml } from '../../src/shared/formats/xml.ts';
import { crash, hang, hangingProcess, isAlive } from '../support/processes.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

test('augment keeps other keys, comments, order, line ends and encoding', () => {
  const original = '# é\r\nb = 1\r\n  a: long \\\r\n  value\r\njakarta.persistence.jdbc.url old\r\nsame   x';
  const result = augment(Buffer.from(original, 'latin1'), { a: '日', same: 'x', 'hibernate.connection.url': 'new' });
  expect(result.toString('latin1')).toBe(
    '# é\r\nb = 1\r\n  a=\\u65e5\r\njakarta.persistence.jdbc.url=new\r\nsame   x\r\nhibernate.connection.url=new\r\n',
  );
});

describe('filter-copy', () => {
  const filtered = (name, text, value) => filter(Buffer.from(text), name, new Map([['k.y', value]])).toString();
  const value = fc.oneof(
    fc.constantFrom('0123', 'null', 'no', '1e3', '', 'a: b', '@k.y@'),
    fc.string({ unit: fc.constantFrom(...'"\'$&<>\\\n\r\t #:{}[]é日😀-,=!a', ']]>') }),
  );

  test.for([
    [
      'a.xml',
      '<r a="@k.y@" b=\'${k.y}\'><e>@k.y@</e><e><![CDATA[@k.y@]]></e></r>',
      (text) => parseXml(text).children.map((element) => element.text),
    ],
    ['a.properties', 'a=@k.y@\nb ${k.y}', (text) => Object.values(readProperties(text))],
    ['a.json', '["@k.y@", "${k.y}"]', JSON.parse],
    [
      'a.yml',
      'a: @k.y@ # @k.y@\nb: "${k.y}"\nc: \'@k.y@\'\nd: |-\n  @k.y@\ne: [${k.y}]\n',
      (text) => Object.values(parse(text, { version: '1.1' })).flat(),
    ],
  ])('any value comes back out of %s', ([name, template, read]) => {
    fc.assert(
      fc.property(value, (each) => void expect(new Set(read(filtered(name, template, each)))).toEqual(new Set([each]))),
      { numRuns: 500 },
    );
  });

  test('leaves unknown tokens, and the type of a plain YAML value', () => {
    expect(filtered('a.txt', 'me@host@k.y@ ${other} @k.y@@k.y@', '$&')).toBe('me@host$& ${other} $&$&');
    expect(filtered('a.yaml', 'port: ${k.y}\nother: @x@', '5432')).toBe('port: 5432\nother: @x@');
  });

  test('leaves a binary file untouched', () => {
    const bytes = Buffer.from('\x89PNG\r\n\x1a\n\0@k.y@', 'latin1');
    expect(filter(bytes, 'a.xml', new Map([['k.y', 'x']]))).toEqual(bytes);
  });
});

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
