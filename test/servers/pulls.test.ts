import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { scratch } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { BARE, project, until, yamlProfiles } from '../support/project.ts';
import { freePort, serve } from '../support/servers.ts';

/** A directory with one command in it, which writes down its arguments and then runs `script`. */
function scripted(name, script) {
  const directory = scratch({ [name]: `#!/bin/sh\necho "$*" >> calls\n${script}` });
  chmodSync(path.join(directory, name), 0o755);
  return directory;
}
const failingPull = (complaint) =>
  `case $1 in image) echo 'No such image' >&2; exit 1;; pull) echo '${complaint}' >&2; exit 1;; esac`;

test.for([
  ['toomanyrequests: You have reached your pull rate limit', 1, 'rate limit is reached'],
  ['no matching manifest for linux/arm64/v8 in the manifest list entries', 1, "not built for this machine's platform"],
  ['manifest for postgres:18 not found: manifest unknown', 1, 'no such image or tag'],
  ['net/http: TLS handshake timeout', 3, 'Check the network'],
])('a pull that says "%s" is tried %i times and explained', async ([complaint, pulls, remedy]) => {
  const app = databaseProject(POSTGRES, {}, { env: { PATH: scripted('docker', failingPull(complaint)) } });
  const { code, stderr } = await app.cli(['up', app.name]);
  expect([code, app.read('calls').match(/^pull/gm).length, app.setUps()]).toEqual([1, pulls, []]);
  expect(stderr).toContain(complaint);
  expect(stderr).toContain(remedy);
});

test('a real engine asks the registry mirror, whose rate limit is explained', async (context) => {
  need(context, 'private engine');
  const registry = await serve((request, response) =>
    request.url === '/v2/'
      ? response.end('{}')
      : response
          .writeHead(429, { 'content-type': 'application/json' })
          .end('{"errors":[{"code":"TOOMANYREQUESTS","message":"slow down"}]}'),
  );
  const app = databaseProject(`${POSTGRES}version: 99`);
  const { stderr } = await app.cli(['up', app.name, '--registry-mirror', registry.url]);
  expect(registry.paths()).toContain('/v2/library/postgres/manifests/99');
  expect(stderr).toContain('rate limit is reached');
});

test('with no engine, an embedded profile works and a container profile says why it cannot', async () => {
  const stopped = scripted('docker', "echo 'Cannot connect to the Docker daemon' >&2; exit 1");
  for (const [PATH, cause] of [
    ['', 'neither docker nor podman is installed'],
    [stopped, 'docker: Cannot connect'],
  ]) {
    const app = project(yamlProfiles({ h2: BARE, pg: POSTGRES }), { env: { PATH } });
    expect((await app.cli(['up', 'h2'])).code).toBe(0);
    expect(await app.cli(['up', 'pg', '--native', 'never'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(new RegExp(`${cause}.*Start Docker or Podman`, 's')),
    });
  }
});

test('a licence or a forbidden password stops the set-up before the engine is asked', async () => {
  const app = project(yamlProfiles({ db: 'engine: sqlserver\nusername: sa\npassword: weak' }), {
    env: { PATH: scripted('docker', '') },
  });
  const { code, stderr } = await app.cli(['up', 'db']);
  expect([code, app.has('calls')]).toEqual([2, false]);
  expect(stderr).toMatch(/--accept-license sqlserver.*8 or more characters/s);
});

test("HANA's password goes in as a file, and no secret is in an argument", async () => {
  const engine = scripted(
    'docker',
    'case $1 in image) echo "[{}]";; cp) /bin/cat "$2"/* > uploaded;; start) echo refused >&2; exit 1;; esac',
  );
  const app = project(yamlProfiles({ db: 'engine: hana\ndependencies: []' }), { env: { PATH: engine } });
  await app.cli(['up', 'db', '--accept-license']);
  const { master_password: password } = JSON.parse(app.read('uploaded'));
  expect(app.read('calls')).toMatch(/^create .*--passwords-url.*\ncp .*\nstart /m);
  expect(app.read('calls')).not.toContain(password);
});

test('a port is kept from other set-ups during a pull, and free again once its claimant is dead', async () => {
  const port = await freePort();
  const env = {
    PATH: scripted('docker', 'case $1 in image) exit 1;; pull) exec /bin/sleep 900;; esac'),
  };
  const appOf = () => databaseProject(`dependencies: []\nurl: jdbc:postgresql://localhost:${port}/app`, {}, { env });
  const first = appOf();
  const { child, done } = first.start(['up', first.name]);
  await until(() => first.has('calls') && first.read('calls').includes('pull'));
  expect((await appOf().up('--no-wait')).port).not.toBe(String(port));
  child.kill('SIGKILL');
  await done;
  expect((await appOf().up('--no-wait')).port).toBe(String(port));
});
