import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { zipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { dependencyXml } from '../rig/drivers.mjs';

/** An HTTP server on loopback for the present test, which keeps each request. */
export async function serve(handle) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return {
    server,
    port,
    url: `http://127.0.0.1:${port}`,
    requests,
    paths: () => requests.map((request) => request.url),
  };
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const sha1 = (bytes) => createHash('sha1').update(bytes).digest('hex');
export const jarOf = (text) =>
  Buffer.from(zipSync({ 'content.txt': Buffer.from(text) }, { mtime: '2020-01-01', level: 0 }));

export const dependencies = (...list) =>
  `<dependencies>${list.map((each) => dependencyXml(...[each].flat())).join('')}</dependencies>`;

/** The files of a Maven repository, from `{ 'group:artifact:version': the rest of its POM }`. */
export function layout(artifacts) {
  const files = {};
  const versions = {};
  for (const [coordinate, body] of Object.entries(artifacts)) {
    const [group, artifact, version, classifier] = coordinate.split(':');
    const directory = `${group.replaceAll('.', '/')}/${artifact}`;
    const base = `${directory}/${version}/${artifact}-${version}`;
    if (!body.includes('<packaging>pom')) files[`${base}${classifier ? `-${classifier}` : ''}.jar`] = jarOf(coordinate);
    files[`${base}.pom`] ??=
      `<project><modelVersion>4.0.0</modelVersion><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${body}</project>`;
    versions[directory] = `${versions[directory] ?? ''}<version>${version}</version>`;
    files[`${directory}/maven-metadata.xml`] =
      `<metadata><versioning><versions>${versions[directory]}</versions></versioning></metadata>`;
  }
  return files;
}

/**
 * A Maven repository of `files`, or of a directory, with checksums. `fault` sees each request first, with the number of
 * earlier ones for its path, and returns true if it has answered.
 */
export function mavenRepository(files, fault = () => false) {
  const counts = new Map();
  const onDisk = (name) =>
    [name, name.replace('maven-metadata', 'maven-metadata-central')]
      .map((each) => path.join(files, each))
      .find(existsSync);
  const read = (name) => (typeof files === 'string' ? onDisk(name) && readFileSync(onDisk(name)) : files[name]);
  return serve((request, response) => {
    const name = request.url.replace(/^(http:\/\/[^/]+)?\//, '');
    counts.set(name, (counts.get(name) ?? -1) + 1);
    if (fault(request, response, counts.get(name))) return;
    const summed = name.endsWith('.sha1') && read(name.slice(0, -'.sha1'.length));
    const body = read(name) ?? (summed ? sha1(summed) : undefined);
    response.writeHead(body ? 200 : 404).end(body);
  });
}

/** GitHub's cache service, in the first version of its protocol. */
export async function cacheService({ readOnly = false } = {}) {
  // The client takes the id 0 for a refusal.
  const entries = [{}];
  const service = await serve(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const { pathname, searchParams } = new URL(request.url, service.url);
    const entry = entries[/\/(\d+)$/.exec(pathname)?.[1]];
    const json = (status, value) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    const find = (key, version) => entries.findIndex((each) => each.key === key && each.version === version);
    if (pathname.startsWith('/archive/')) return response.end(entry.archive);
    if (request.method === 'GET') {
      const id = find(searchParams.get('keys'), searchParams.get('version'));
      return entries[id]?.committed
        ? json(200, { cacheKey: entries[id].key, archiveLocation: `${service.url}/archive/${id}` })
        : response.writeHead(204).end();
    }
    if (!entry) {
      const { key, version } = JSON.parse(body);
      if (readOnly || find(key, version) >= 0) return json(readOnly ? 403 : 409, { message: 'not reserved' });
      return json(201, { cacheId: entries.push({ key, version }) - 1 });
    }
    Object.assign(entry, request.method === 'PATCH' ? { archive: body } : { committed: true });
    return response.writeHead(204).end();
  });
  return {
    ...service,
    saved: () => entries.slice(1),
    env: { ACTIONS_CACHE_URL: `${service.url}/`, ACTIONS_RUNTIME_TOKEN: 'token' },
  };
}
