import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, until, yamlProfiles } from '../support/project.ts';
import { dependencies, freePort, jarOf, layout, mavenRepository, sha1 } from '../support/servers.ts';

const FILES = layout({ 'g:a:1': '' });
const JAR = FILES['g/a/1/a-1.jar'];
const isJar = (request) => request.url.endsWith('.jar');
const appFor = (coordinate = 'g:a:1') =>
  project(yamlProfiles({ db: `dependencies: ["${coordinate}"]` }), { env: { DB_MATRIX_STALL_SECONDS: '1' } });
const fetchFrom = (app, ...repositories) =>
  app.cli(['drivers', 'db', '--repositories', repositories.map(({ url }) => url).join(',')]);
const stored = (app) =>
  readdirSync(app.env.DB_MATRIX_HOME, { recursive: true }).filter((name) => /\.(jar|part)$/.test(name));
function half(response, then) {
  response.writeHead(200, { 'content-length': JAR.length }).write(JAR.subarray(0, 40), then);
  return true;
}

const FAULTS = {
  429: [(response) => response.writeHead(429, { 'retry-after': '1' }).end(), '429 Too Many Requests'],
  503: [(response) => response.writeHead(503).end(), '503 Service Unavailable'],
  'a stall before the answer': [() => true, 'no data for 1 s'],
  'a stall in mid-body': [(response) => half(response), 'no data for 1 s'],
  'a reset in mid-body': [(response) => half(response, () => response.destroy()), 'the connection was reset'],
  'an HTML page': [(response) => response.end('<html>Log in</html>'), 'an HTML page in place of the jar'],
  'a wrong checksum': [(response) => response.end(jarOf('other')), 'the sha1 checksum does not match'],
};

describe.for(Object.entries(FAULTS))('%s', ([, [fail, answer]]) => {
  const faulty = (times) =>
    mavenRepository(FILES, (request, response, earlier) => isJar(request) && earlier < times && fail(response));

  test('is tried again', async () => {
    const { stdout, stderr } = await fetchFrom(appFor(), await faulty(1));
    expect(stderr).toContain(`${answer}; trying again`);
    expect(readFileSync(stdout.trim())).toEqual(JAR);
  });

  test('gives way to the next repository', async () => {
    const bad = await faulty(Infinity);
    expect(readFileSync((await fetchFrom(appFor(), bad, await mavenRepository(FILES))).stdout.trim())).toEqual(JAR);
    expect(bad.requests.filter(isJar)).toHaveLength(4);
  });

  test('ends in the coordinate, each URL and its answer, with no jar stored', async () => {
    const [app, bad, empty] = [appFor(), await faulty(Infinity), await mavenRepository({})];
    const { code, stdout, stderr } = await fetchFrom(app, bad, empty);
    expect([code, stdout, stored(app)]).toEqual([1, '', []]);
    expect(stderr).toContain(
      `g:a:1 could not be fetched:\n  ${bad.url}/g/a/1/a-1.jar: ${answer} (4 tries)\n  ${empty.url}/g/a/1/a-1.jar: 404 Not Found`,
    );
  });
});

test('Retry-After is obeyed, and one beyond the bound ends the tries', async () => {
  const after = (seconds) =>
    mavenRepository(
      FILES,
      (request, response, earlier) =>
        isJar(request) && !earlier && response.writeHead(429, { 'retry-after': seconds }).end(),
    );
  expect((await fetchFrom(appFor(), await after('2'))).stderr).toContain('trying again in 2 s');
  expect(await fetchFrom(appFor(), await after('3600'))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('retry after 3600 s'),
  });
});

test('a failing POM or checksum is never taken for a missing one', async () => {
  for (const ending of ['.pom', '.sha1']) {
    const repository = await mavenRepository(
      FILES,
      (request, response) => request.url.endsWith(ending) && response.writeHead(403).end(),
    );
    expect(await fetchFrom(appFor(), repository)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${ending}: 403`),
    });
  }
});

test('a repository that is down is given up once', async () => {
  const repository = await mavenRepository(layout({ 'g:a:1': dependencies('g:b:1'), 'g:b:1': '' }));
  const { code, stderr } = await fetchFrom(appFor(), { url: `http://127.0.0.1:${await freePort()}` }, repository);
  expect([code, stderr.match(/trying again/g).length]).toEqual([0, 3]);
});

test('a jar with no POM and no checksum is used, with a warning', async () => {
  const repository = await mavenRepository(
    { 'g/a/1/a-1.jar': JAR },
    (request, response) => !isJar(request) && response.writeHead(404).end(),
  );
  expect(await fetchFrom(appFor(), repository)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('publishes no checksum'),
  });
});

test('a kill in mid-download leaves no half jar in use', async () => {
  const repository = await mavenRepository(
    FILES,
    (request, response, earlier) => isJar(request) && !earlier && half(response),
  );
  const app = appFor();
  const { child, done } = app.start(['drivers', 'db', '--repositories', repository.url], {
    env: { DB_MATRIX_STALL_SECONDS: '100' },
  });
  await until(() => repository.requests.some(isJar) && stored(app).length > 0);
  child.kill('SIGKILL');
  await done;
  expect(stored(app)).toEqual([expect.stringMatching(/\.part$/)]);
  expect(readFileSync((await fetchFrom(app, repository)).stdout.trim())).toEqual(JAR);
});

test('processes share one store; a warm run asks nothing; a damaged jar is fetched again', async () => {
  const [app, repository] = [appFor(), await mavenRepository(FILES)];
  const results = await Promise.all([1, 2, 3, 4].map(() => fetchFrom(app, repository)));
  const jar = results[0].stdout.trim();
  expect(results.map(({ stdout }) => stdout.trim())).toEqual(Array(4).fill(jar));
  repository.requests.length = 0;
  await fetchFrom(app, repository);
  expect(repository.paths()).toEqual([]);
  writeFileSync(jar, 'damaged');
  await fetchFrom(app, repository);
  expect(sha1(readFileSync(jar))).toBe(sha1(JAR));
});

const parent = (name) => `<parent><groupId>g</groupId><artifactId>${name}</artifactId><version>1</version></parent>`;
const imports = (name) =>
  `<dependencyManagement>${dependencies([`g:${name}:1`, '<type>pom</type><scope>import</scope>'])}</dependencyManagement>`;
const moved = (name) =>
  `<distributionManagement><relocation><artifactId>${name}</artifactId></relocation></distributionManagement>`;

test.for([
  ['parents in a loop', layout({ 'g:a:1': parent('b'), 'g:b:1': parent('a') }), 'in a loop'],
  ['imports in a loop', layout({ 'g:a:1': imports('b'), 'g:b:1': imports('a') }), 'in a loop'],
  ['relocations in a loop', layout({ 'g:a:1': moved('b'), 'g:b:1': moved('a') }), 'in a loop'],
  [
    'a property that doubles itself',
    layout({ 'g:a:1': `<properties><v>\${v}\${v}</v></properties>${dependencies('g:b:${v}')}` }),
    'not a usable Maven coordinate',
  ],
  ['a way out of the store', layout({ 'g:a:1': dependencies('g:../../../out:1') }), 'not a usable Maven coordinate'],
  [
    'an entity',
    { ...FILES, 'g/a/1/a-1.pom': '<!DOCTYPE project [<!ENTITY x SYSTEM "secret.txt">]><project>&x;</project>' },
    'declares entities',
  ],
])('a POM with %s is refused', async ([, files, cause]) => {
  const app = appFor();
  const { code, stderr } = await fetchFrom(app, await mavenRepository(files));
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(readdirSync(app.top).filter((name) => !['home', 'project', 'store'].includes(name))).toEqual([]);
});

test('a file in jdbc/ that is no jar is named', async () => {
  const { code, stderr } = await project({ 'databases/db/jdbc/x.jar': 'version https://git-lfs' }).cli([
    'drivers',
    'db',
  ]);
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining(`${path.join('databases/db/jdbc/x.jar')}: The driver file is not a whole jar`),
  ]);
});
