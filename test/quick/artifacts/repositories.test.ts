import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { compareVersions } from '../../../src/artifacts/maven/versions.ts';
import { scratch, writeTree } from '../../support/files.ts';
import { mirrorSettings, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';
import { dependencies, jarOf, layout, mavenRepository, serve, sha1 } from '../../support/servers.ts';

const FILES = layout({ 'g:a:1': '' });
const PROFILE = yamlProfiles({ db: 'dependencies: [g:a:1]' });
const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`;

/** A project on a machine with no Maven, whose `settings.xml` is `settings`. */
function appWith(files, settings = '<settings/>', env = {}) {
  const app = quickProject({ ...PROFILE, ...files }, { env: { PATH: '', ...env } });
  writeTree(app.env.HOME, { '.m2/settings.xml': settings });
  return {
    ...app,
    jars: async (...args) =>
      (await app.cli(['drivers', 'db', ...args])).stdout
        .split('\n')
        .filter(Boolean)
        .map((file) => path.basename(file)),
  };
}

test.for(
  Object.entries({
    'profile.yml': (url) => yamlProfiles({ db: `dependencies: [g:a:1]\nrepositories: ["${url}"]` }),
    'matrix.gradle': (url) => ({ 'databases/db/matrix.gradle': `repositories { maven { url '${url}' } }` }),
    'pom.xml': (url) => ({
      'pom.xml': `<project><properties><r>${url}</r></properties><repositories><repository><id>r</id><url>\${r}</url></repository></repositories></project>`,
    }),
    'build.gradle': (url) => ({
      'build.gradle': `def r = '${url}'\nallprojects { repositories { if (x) google()\n maven { url = uri(r) } } }`,
    }),
    'settings.gradle.kts': (url) => ({
      'settings.gradle.kts': `dependencyResolutionManagement { repositories { maven("${url}") } }`,
    }),
    "Maven's wrapper": (url) => ({
      '.mvn/wrapper/maven-wrapper.properties': `distributionUrl=${url}/org/apache/maven/apache-maven/3/a.zip`,
    }),
  }),
)('uses the repository in %s', async ([, filesFor]) => {
  expect(await appWith(filesFor((await mavenRepository(FILES)).url)).jars()).toEqual(['a-1.jar']);
});

describe('Central', () => {
  test('is where the installed Maven says', async () => {
    const { url } = await mavenRepository(FILES);
    const pom = Buffer.from(
      `<project><repositories><repository><id>central</id><url>${url}</url></repository></repositories></project>`,
    );
    const home = scratch({
      'bin/mvn': '',
      'lib/maven-model-builder-3.jar': zipSync({ 'org/apache/maven/model/pom-4.0.0.xml': pom }),
    });
    expect(await appWith({}, undefined, { PATH: path.join(home, 'bin') }).jars()).toEqual(['a-1.jar']);
  });

  test('with no Maven, is unknown, and the error names the input', async () => {
    expect(await appWith({}).cli(['drivers', 'db'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/No Maven repository is known.*"repositories" input/s),
    });
  });
});

test('mirrorOf decides what a mirror replaces, and its server gives the credentials', async () => {
  const [mirror, spared] = [await mavenRepository(FILES), await mavenRepository({})];
  const pom = `<project><repositories><repository><id>spared</id><url>${spared.url}</url></repository></repositories></project>`;
  const servers =
    '<servers><server><id>test</id><username>u</username><password>${env.TOKEN}</password></server></servers>';
  const app = appWith({ 'pom.xml': pom }, mirrorSettings(mirror.url, servers).replace('>*<', '>*,!spared<'), {
    TOKEN: 's3cret',
  });
  expect(await app.jars()).toEqual(['a-1.jar']);
  const sent = ({ requests }) => [...new Set(requests.map(({ headers }) => headers.authorization))];
  expect([sent(mirror), sent(spared)]).toEqual([[basic('u:s3cret')], [undefined]]);
});

test('with the repositories input, the build’s are not asked', async () => {
  const [given, mirror] = [await mavenRepository(FILES), await mavenRepository(FILES)];
  expect(await appWith({}, mirrorSettings(mirror.url)).jars('--repositories', given.url)).toEqual(['a-1.jar']);
  expect(mirror.paths()).toEqual([]);
});

test('credentials do not follow a redirect out of their repository, and are never shown', async () => {
  const storage = await mavenRepository(FILES);
  const front = await serve((request, response) =>
    response
      .writeHead(302, {
        location: request.url.startsWith('/private')
          ? request.url.replace('/private', '/open')
          : storage.url + request.url.slice(5),
      })
      .end(),
  );
  const { code, all } = await appWith({}).cli([
    'drivers',
    'db',
    '--repositories',
    `${front.url.replace('//', '//u:p%40ss@')}/private`,
  ]);
  expect([code, all]).toEqual([0, expect.not.stringMatching(/p%40ss|p@ss/)]);
  for (const { url, headers } of [...front.requests, ...storage.requests])
    expect(headers.authorization).toBe(url.startsWith('/private') ? basic('u:p@ss') : undefined);
});

describe('a proxy', () => {
  test.for([
    [(port) => [undefined, { HTTP_PROXY: `127.0.0.1:${port}` }], true],
    [(port) => [undefined, { HTTP_PROXY: `127.0.0.1:${port}`, NO_PROXY: 'other, 127.0.0.1' }], false],
    [
      (port) => [`<settings><proxies><proxy><host>127.0.0.1</host><port>${port}</port></proxy></proxies></settings>`],
      true,
    ],
    [
      (port) => [
        `<settings><proxies><proxy><host>127.0.0.1</host><port>${port}</port><nonProxyHosts>x|127.*</nonProxyHosts></proxy></proxies></settings>`,
      ],
      false,
    ],
  ])('is used or passed by as it is set up (%#)', async ([setUp, proxied]) => {
    const [proxy, origin] = [await mavenRepository(FILES), await mavenRepository(FILES)];
    expect(await appWith({}, ...setUp(proxy.port)).jars('--repositories', origin.url)).toEqual(['a-1.jar']);
    expect([proxy.requests.length > 0, origin.requests.length > 0]).toEqual([proxied, !proxied]);
  });
});

describe('files on disk', () => {
  const inLocalRepository = (app, files) => writeTree(path.join(app.env.HOME, '.m2/repository'), files);

  test('a valid jar in the local Maven repository is reused, and a damaged one is not', async () => {
    for (const [content, downloads] of [
      [FILES['g/a/1/a-1.jar'], false],
      [jarOf('damaged'), true],
    ]) {
      const repository = await mavenRepository(FILES);
      const app = appWith({}, mirrorSettings(repository.url));
      inLocalRepository(app, { 'g/a/1/a-1.jar': content, 'g/a/1/a-1.jar.sha1': sha1(FILES['g/a/1/a-1.jar']) });
      expect(await app.jars()).toEqual(['a-1.jar']);
      expect(repository.paths().includes('/g/a/1/a-1.jar')).toBe(downloads);
    }
  });

  test('mavenLocal() is read anew in each run, and a flat directory by name', async () => {
    const app = appWith({
      'lib/ojdbc8.jar': jarOf(''),
      'databases/db/matrix.gradle':
        "repositories { mavenLocal(); flatDir dirs: 'lib' }\njdbcDependency 'g:a:1'\njdbcDependency name: 'ojdbc8'",
    });
    rmSync(app.file('databases/db/profile.yml'));
    for (const build of ['first', 'second']) {
      inLocalRepository(app, { ...FILES, 'g/a/1/a-1.jar': jarOf(build) });
      const [built, flat] = (await app.cli(['drivers', 'db'])).stdout.split('\n');
      expect([readFileSync(built), flat]).toEqual([jarOf(build), app.file('lib/ojdbc8.jar')]);
    }
  });
});

test('an artifact whose packaging is "pom" brings its dependencies, and its jar if it has one', async () => {
  const files = layout({
    'g:a:1': `<packaging>pom</packaging>${dependencies('g:b:1')}`,
    'g:b:1': '<packaging>pom</packaging>',
  });
  const { url } = await mavenRepository({ ...files, 'g/b/1/b-1.jar': jarOf('b') });
  expect(await appWith({}).jars('--repositories', url)).toEqual(['b-1.jar']);
});

describe('versions that move', () => {
  test('are ordered as Maven orders them', () => {
    const ordered = [
      '1-alpha',
      '1.0-a2',
      '1-beta',
      '1.0-M1',
      '1.0.CR1',
      '1-rc2',
      '1.0-SNAPSHOT',
      '1',
      '1-sp',
      '1.0.jre11',
      '1.0.1',
      '1.2',
      '1.10',
    ];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
    expect(compareVersions('1.0.0.Final', '1')).toBe(0);
  });

  test.for([
    ['1.+', 'a-1.2', 'a-1.10'],
    ['latest.release', 'a-2', 'a-3'],
    ['[1,2)', 'a-1.2', 'a-1.10'],
    ['0', 'b-1', 'b-2'],
  ])('%s is never frozen', async ([version, before, after]) => {
    const old = { 'g:a:0': dependencies('g:b:[1,)'), 'g:a:1.2': '', 'g:a:2': '', 'g:a:9-SNAPSHOT': '', 'g:b:1': '' };
    const files = layout(old);
    const { url } = await mavenRepository(files);
    const app = appWith(yamlProfiles({ db: `dependencies: ["g:a:${version}"]` }));
    expect((await app.jars('--repositories', url)).at(-1)).toBe(`${before}.jar`);
    Object.assign(files, layout({ ...old, 'g:a:1.10': '', 'g:a:3': '', 'g:b:2': '' }));
    expect((await app.jars('--repositories', url)).at(-1)).toBe(`${after}.jar`);
  });

  test('a SNAPSHOT follows its timestamp', async () => {
    const files = {};
    const { url } = await mavenRepository(files);
    const app = appWith(yamlProfiles({ db: 'dependencies: [g:a:1-SNAPSHOT]' }));
    for (const build of [1, 2]) {
      const name = `a-1-20260101.120000-${build}`;
      files['g/a/1-SNAPSHOT/maven-metadata.xml'] =
        `<metadata><versioning><snapshot><timestamp>20260101.120000</timestamp><buildNumber>${build}</buildNumber></snapshot></versioning></metadata>`;
      Object.assign(files, {
        [`g/a/1-SNAPSHOT/${name}.pom`]: '<project/>',
        [`g/a/1-SNAPSHOT/${name}.jar`]: jarOf(name),
      });
      expect(await app.jars('--repositories', url)).toEqual([`${name}.jar`]);
    }
  });
});
