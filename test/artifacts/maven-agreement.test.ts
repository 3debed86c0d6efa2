import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ENGINES } from '../../src/engines/registry.ts';
import { REAL_DRIVERS, writeOracleProject } from '../rig/drivers.mjs';
import { MAVEN_ARTIFACTS } from '../rig/places.mjs';
import { scratch } from '../support/files.ts';
import { allNeed } from '../support/needs.ts';
import { exec, mirrorSettings, project, yamlProfiles } from '../support/project.ts';
import { dependencies, layout, mavenRepository } from '../support/servers.ts';

allNeed('artifacts', 'mvn', 'javac');

const names = (text, separator) =>
  text
    .trim()
    .split(separator)
    .filter((file) => file.endsWith('.jar'))
    .map((file) => path.basename(file));

/** The jars, in order, that Maven and then we give for each list of coordinates. */
async function bothAnswers(lists, url, mavenOptions) {
  const directory = scratch();
  const maven = await exec('mvn', ['-B', '-q', ...mavenOptions, ...writeOracleProject(directory, lists)], {
    cwd: directory,
  });
  expect(maven.code, maven.all).toBe(0);
  const app = project(
    yamlProfiles(
      Object.fromEntries(lists.map((list, index) => [index, `dependencies: ${JSON.stringify([list].flat())}`])),
    ),
  );
  const [theirs, ours] = [{}, {}];
  for (const [index, list] of lists.entries()) {
    theirs[list] = names(readFileSync(path.join(directory, `${index}`, 'classpath'), 'utf8'), path.delimiter);
    const { stdout, stderr, code } = await app.cli(['drivers', `${index}`, '--repositories', url]);
    ours[list] = code === 0 ? names(stdout, '\n') : stderr;
  }
  return { theirs, ours };
}

test('real drivers resolve to the jars that Maven gives', async () => {
  const { url } = await mavenRepository(MAVEN_ARTIFACTS);
  const { theirs, ours } = await bothAnswers(REAL_DRIVERS, url, ['-o', `-Dmaven.repo.local=${MAVEN_ARTIFACTS}`]);
  expect(ours).toEqual(theirs);
  expect(Object.values(theirs).filter((jars) => jars.length > 10).length).toBeGreaterThanOrEqual(3);
});

const POM = '<packaging>pom</packaging>';
const parent = (name) => `<parent><groupId>t</groupId><artifactId>${name}</artifactId><version>1</version></parent>`;
const managed = (...list) => `<dependencyManagement>${dependencies(...list)}</dependencyManagement>`;
const without = (name) =>
  `<exclusions><exclusion><groupId>t</groupId><artifactId>${name}</artifactId></exclusion></exclusions>`;
const profiles = (...list) =>
  `<profiles>${list.map(([when, what], id) => `<profile><id>${id}</id><activation>${when}</activation>${dependencies(what)}</profile>`).join('')}</profiles>`;

const MADE = {
  ...Object.fromEntries(
    ['t:x:1', 't:x:1:linux', 't:x:2', 't:x:2.10', 't:x:2.9', 't:x:3-rc1', 't:x:3', 't:y:1', 't:y:2', 't:z:1'].map(
      (leaf) => [leaf, ''],
    ),
  ),
  't:mid:1': dependencies('t:x:2', 't:y:1'),
  't:bom:1': POM + managed('t:y:2', 't:x:3'),
  't:base:1': `${POM}<properties><v>2</v></properties>${managed('t:x:${v}', ['t:bom:1', '<type>pom</type><scope>import</scope>'])}${dependencies('t:z:${project.version}')}`,
  't:inherits:1': `${parent('base')}<properties><v>1</v></properties>${dependencies('t:x', 't:y')}`,
  't:scopes:1': dependencies(
    ['t:x:1', '<scope>runtime</scope>'],
    ['t:y:1', '<scope>provided</scope>'],
    ['t:z:1', '<optional>true</optional>'],
    ['t:mid:1', '<scope>test</scope>'],
  ),
  't:nearest:1': dependencies('t:mid:1', 't:x:1'),
  't:excludes:1': dependencies(['t:nearest:1', without('y')]),
  't:excludes-all:1': dependencies(['t:mid:1', without('*')]),
  't:manages-deep:1': managed('t:x:1') + dependencies('t:mid:1'),
  't:classified:1': dependencies('t:x:1:linux', 't:x:1'),
  't:by-default:1': profiles(['<activeByDefault>true</activeByDefault>', 't:x:1'], ['<jdk>1.4</jdk>', 't:y:1']),
  't:by-jdk:1': profiles(
    ['<activeByDefault>true</activeByDefault>', 't:x:1'],
    ['<jdk>[11,)</jdk>', 't:y:1'],
    ['<property><name>!nope</name></property>', 't:z:1'],
  ),
  't:moved:1': '<distributionManagement><relocation><artifactId>mid</artifactId></relocation></distributionManagement>',
  't:ranged:1': dependencies('t:x:[2,3-alpha)'),
  't:grouping:1': POM + dependencies('t:mid:1'),
  't:grouped:1': dependencies(['t:grouping:1', '<type>pom</type>']),
  't:ping:1': dependencies('t:pong:1'),
  't:pong:1': dependencies('t:ping:1'),
};

test("each of Maven's rules gives what Maven gives", async () => {
  const made = layout(MADE);
  const { url } = await mavenRepository(
    MAVEN_ARTIFACTS,
    (request, response) =>
      request.url.startsWith('/t/') && response.writeHead(307, { location: own.url + request.url }).end(),
  );
  const own = await mavenRepository(made);
  const home = scratch({ 'settings.xml': mirrorSettings(url) });
  const lists = [
    ...[
      'inherits',
      'scopes',
      'nearest',
      'excludes',
      'excludes-all',
      'manages-deep',
      'classified',
      'by-default',
      'by-jdk',
      'moved',
      'ranged',
      'grouped',
      'ping',
    ].map((name) => `t:${name}:1`),
    ['t:mid:1', 't:scopes:1'],
    ['t:x:1', 't:ranged:1'],
    ['t:x:2.9', 't:ranged:1'],
    't:x:(,2]',
  ];
  const { theirs, ours } = await bothAnswers(lists, url, [
    '-s',
    path.join(home, 'settings.xml'),
    `-Dmaven.repo.local=${home}/m2`,
  ]);
  expect(ours).toEqual(theirs);
  expect(theirs['t:ranged:1']).toEqual(['ranged-1.jar', 'x-2.10.jar']);
});

const DEFAULT_DRIVERS = Object.entries(ENGINES).flatMap(([name, { defaultDriver }]) =>
  defaultDriver ? [{ ...defaultDriver, engines: [name] }] : [],
);

test.for(DEFAULT_DRIVERS)(
  'the default driver $className loads, and accepts the default URL',
  async ({ engines: [engine], className }) => {
    const app = project({
      ...yamlProfiles({ db: `engine: ${engine}` }),
      'Load.java':
        'class Load { public static void main(String[] a) throws Exception { System.out.print(((java.sql.Driver) Class.forName(a[0]).getConstructor().newInstance()).acceptsURL(a[1])); } }',
    });
    const { properties } = (await app.cli(['show', 'db', '--json'])).json();
    const classpath = (await app.cli(['drivers', 'db'])).stdout.trim().replaceAll('\n', path.delimiter);
    const { stdout, stderr } = await exec(
      'java',
      ['-cp', classpath, 'Load.java', className, properties['hibernate.connection.url']],
      { cwd: app.root },
    );
    expect(stdout, stderr).toBe('true');
  },
);
