import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { TLSSocket } from 'node:tls';
import { describe, expect, test } from 'vitest';
import { centralOfMaven, mavenHomeOf } from '../../src/languages/jvm/repositories/maven-home.ts';
import { tool } from '../rig/places.mjs';
import { scratch, writeTree } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';
import { layout, mavenRepository, serve } from '../support/servers.ts';

const FILES = layout({ 'g:a:1': '' });
const PROFILE = yamlProfiles({ db: 'dependencies: [g:a:1]' });
const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`;

/** A project on a machine with no Maven, whose `settings.xml` is `settings`. */
function appWith(files, settings = '<settings/>', env = {}) {
  const app = project({ ...PROFILE, ...files }, { env: { PATH: '', ...env } });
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

describe('Central', () => {
  test('can be read from a real Maven', async (context) => {
    need(context, 'mvn');
    expect(centralOfMaven(mavenHomeOf(tool('mvn'), {}))).toMatch(/^https:\/\/.+/);
  });
});

describe('a proxy', () => {
  test('tunnels HTTPS', async (context) => {
    need(context, 'openssl');
    const directory = scratch();
    const [key, cert] = ['key', 'cert'].map((name) => path.join(directory, name));
    execFileSync(
      'openssl',
      ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=localhost', '-keyout', key, '-out', cert],
      { stdio: 'ignore' },
    );
    const plain = await mavenRepository(FILES);
    const proxy = await serve(() => {});
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push([request.url, request.headers['proxy-authorization']]);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const secure = new TLSSocket(socket, { isServer: true, key: readFileSync(key), cert: readFileSync(cert) }).on(
        'error',
        () => {},
      );
      secure.pipe(connect(plain.port, '127.0.0.1').on('error', () => {})).pipe(secure);
    });
    const app = appWith({}, undefined, { HTTPS_PROXY: proxy.url.replace('//', '//u:p@'), NODE_EXTRA_CA_CERTS: cert });
    expect(await app.jars('--repositories', 'https://localhost:1')).toEqual(['a-1.jar']);
    expect(tunnels[0]).toEqual(['localhost:1', basic('u:p')]);
  });
});
