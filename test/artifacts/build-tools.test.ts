import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:https';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MAVENS } from '../rig/artifacts.mjs';
import { tool } from '../rig/places.mjs';
import { scratch, writeTree } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { exec, mirrorSettings, project, yamlProfiles } from '../support/project.ts';
import { layout, mavenRepository } from '../support/servers.ts';

const FILES = layout({ 'g:a:1': '' });
const ASKED = /Asking \S+ for its repositories/;

/** A project whose user has no settings, on a machine whose only build tools are `tools`, by their usual names. */
function machineWith(tools, files = {}) {
  const app = project({ ...yamlProfiles({ db: 'engine: h2\ndependencies: [g:a:1]' }), ...files });
  const bin = path.join(app.top, 'bin');
  mkdirSync(bin);
  const utilities =
    'sh bash java uname dirname basename ls expr tr sed cat grep readlink which env xargs cut head awk true'.split(' ');
  for (const [name, command] of [...utilities.map((each) => [each, each]), ...Object.entries(tools)])
    symlinkSync(tool(command), path.join(bin, name));
  writeTree(app.env.HOME, { '.m2/settings.xml': '<settings/>' });
  app.env.PATH = bin;
  /** Fetches the driver, and gives the log. */
  const fetch = async (env) => {
    const { stdout, all } = await app.cli(['drivers', 'db'], { env: { DB_MATRIX_DEBUG: '1', ...env } });
    expect(stdout, all).toMatch(/a-1\.jar/);
    return all;
  };
  return { ...app, fetch };
}

/** A proxy on loopback that refuses each tunnel, and so shows which address was wanted without reaching it. */
async function refusingProxy() {
  const proxy = await mavenRepository({});
  const wanted = new Set();
  proxy.server.on('connect', (request, socket) => {
    wanted.add(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  return { wanted, env: { HTTPS_PROXY: proxy.url } };
}

describe.for(MAVENS)('%s', (mvn) => {
  test('says where Central is, and is asked at most once', async (context) => {
    need(context, mvn);
    const [app, proxy] = [machineWith({ mvn }), await refusingProxy()];
    const first = await app.cli(['drivers', 'db'], { env: proxy.env });
    const second = await app.cli(['drivers', 'db'], { env: proxy.env });
    expect([...proxy.wanted], first.all).toEqual([expect.stringMatching(/^[a-z\d.]+:443$/)]);
    expect([ASKED.test(first.all), ASKED.test(second.all)]).toEqual([/3\.10|4/.test(mvn), false]);
  });

  test("has its mirror in the settings that .mvn/maven.config names from the project's root", async (context) => {
    need(context, mvn);
    const settings = mirrorSettings((await mavenRepository(FILES)).url);
    const config = '--settings=${session.rootDirectory}/.mvn/s.xml';
    await machineWith({ mvn }, { '.mvn/maven.config': config, '.mvn/s.xml': settings }).fetch();
  });

  test('has its mirror where only ~/.mavenrc knows, and is asked again once that changes', async (context) => {
    need(context, mvn);
    const app = machineWith({ mvn });
    for (const repository of [await mavenRepository(FILES), await mavenRepository(FILES)]) {
      const home = scratch({ '.m2/settings.xml': mirrorSettings('${env.MIRROR}') });
      writeTree(app.env.HOME, { '.mavenrc': `export MIRROR=${repository.url}\nMAVEN_OPTS=-Duser.home=${home}` });
      expect(await app.fetch()).toMatch(ASKED);
      expect(repository.paths()).toContain('/g/a/1/a-1.jar');
    }
  });
});

test.for(['mvn3.10', 'mvn4.0'])("%s's own variable for Central is obeyed", async (mvn, context) => {
  need(context, mvn);
  await machineWith({ mvn }).fetch({ MAVEN_REPO_CENTRAL: (await mavenRepository(FILES)).url });
});

test('the settings that the test command names are used', async (context) => {
  need(context, 'mvn');
  const repository = await mavenRepository(FILES);
  const app = machineWith({ mvn: 'mvn' }, { 'ci.xml': mirrorSettings(repository.url) });
  const { code, all } = await app.cli(['run', '--', 'true && mvn -s ci.xml --version']);
  expect([code, repository.paths()], all).toEqual([0, expect.arrayContaining(['/g/a/1/a-1.jar'])]);
});

test('a wrapper is asked where there is no Maven, and its own address does not tell', async (context) => {
  need(context, 'mvn4.0');
  const app = machineWith(
    {},
    {
      mvnw: `#!/bin/sh\nexec ${tool('mvn4.0')} "$@"`,
      '.mvn/settings.xml': mirrorSettings((await mavenRepository(FILES)).url),
    },
  );
  chmodSync(app.file('mvnw'), 0o755);
  expect(await app.fetch()).toContain('Asking mvnw');
});

describe('with Gradle alone', () => {
  test('Central is where Gradle says, and Gradle is asked once', async (context) => {
    need(context, 'gradle');
    const [app, proxy] = [machineWith({ gradle: 'gradle' }, { 'build.gradle': '' }), await refusingProxy()];
    const first = await app.cli(['drivers', 'db'], { env: proxy.env });
    const second = await app.cli(['drivers', 'db'], { env: proxy.env });
    expect([...proxy.wanted], first.all).toEqual([expect.stringMatching(/^[a-z\d.]+:443$/)]);
    expect([first, second].map(({ all }) => ASKED.test(all))).toEqual([true, false]);
  });

  test("an init script's mirror takes Central's place, with credentials that are kept nowhere", async (context) => {
    need(context, 'gradle');
    const app = machineWith({ gradle: 'gradle' }, { 'build.gradle': 'repositories { mavenCentral() }' });
    const [mirror, proxy] = [await mavenRepository(FILES), await refusingProxy()];
    const script = `allprojects { repositories {
      all { if (it.url.scheme == 'https') remove it }
      maven { url '${mirror.url}'; credentials { username 'u'; password System.getenv('TOKEN') } }
    } }`;
    writeTree(app.env.GRADLE_USER_HOME, { 'init.gradle': script });
    await app.fetch({ TOKEN: 'hush-hush', ...proxy.env });
    expect([mirror.requests[0].headers.authorization, proxy.wanted.size]).toEqual([`Basic ${btoa('u:hush-hush')}`, 0]);
    expect((await exec('grep', ['-r', 'hush-hush', app.env.DB_MATRIX_HOME])).code).toBe(1);
  });

  test('the proxy in gradle.properties carries the requests', async () => {
    const [proxy, origin] = [await mavenRepository(FILES), await mavenRepository({})];
    const properties = `systemProp.http.proxyHost=127.0.0.1\nsystemProp.http.proxyPort=${proxy.port}\nsystemProp.http.nonProxyHosts=`;
    await machineWith(
      {},
      { 'build.gradle': `repositories { maven { url '${origin.url}' } }`, 'gradle.properties': properties },
    ).fetch();
    expect(origin.requests).toEqual([]);
  });
});

test('a certificate that Node does not trust gets NODE_EXTRA_CA_CERTS as its remedy', async (context) => {
  need(context, 'openssl');
  const directory = scratch();
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert';
  execFileSync('openssl', request.split(' '), { cwd: directory, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(path.join(directory, name)));
  const server = createServer({ key, cert });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const { stderr } = await machineWith({}).cli([
    'drivers',
    'db',
    '--repositories',
    `https://127.0.0.1:${server.address().port}`,
  ]);
  expect(stderr).toContain('NODE_EXTRA_CA_CERTS');
});

test.for([
  ['1.8.0_452', 'org.apache.derby:derby:10.14.2.0'],
  ['11.0.27', 'org.apache.derby:derby:10.15.2.0'],
  ['17.0.15', 'org.apache.derby:derby:10.16.1.1'],
])("on Java %s, Derby's default driver is %s", async ([version, driver]) => {
  const JAVA_HOME = scratch({ 'bin/java': '', release: `JAVA_VERSION="${version}"` });
  const app = project(yamlProfiles({ db: 'engine: derby' }), { env: { JAVA_HOME } });
  expect((await app.cli(['show', 'db', '--json'])).json().dependencies[0]).toBe(driver);
});
