import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MAVEN_ARTIFACTS, REPOSITORY, tool } from '../test/rig/places.mjs';
import { timeProcess } from './measure.mjs';

export const NODE = tool('node24') ?? process.execPath;
export const CLI = path.join(REPOSITORY, 'dist', 'cli.js');

const top = mkdtempSync(path.join(tmpdir(), 'db-matrix-bench-'));
process.on('exit', () => rmSync(top, { recursive: true, force: true }));

/** Version 1.0.0. It started a new server for each reset. */
export const EARLIER = '81851cc';

export function earlierCli() {
  const directory = mkdtempSync(path.join(top, 'earlier'));
  execFileSync('tar', ['-x', '-C', directory], {
    input: execFileSync('git', ['archive', EARLIER, 'dist'], { cwd: REPOSITORY, maxBuffer: 2 ** 28 }),
  });
  return path.join(directory, 'dist', 'cli.js');
}

/** A new project of `files`, with a home of its own and the CLI timed in it. */
export function workspace(files = {}, cli = CLI) {
  const cwd = mkdtempSync(path.join(top, 'w'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), content);
  }
  const { PATH, DOCKER_HOST } = process.env;
  // Inside the project, the store would be searched for reports.
  const options = { cwd, env: { PATH, DOCKER_HOST, HOME: `${cwd}-home` } };
  return { cwd, options, cli: (...args) => timeProcess(NODE, [cli, ...args], options) };
}

/** A Maven repository on loopback that adds 30 ms to each request. */
export async function slowRepository(directory = MAVEN_ARTIFACTS) {
  const repository = { requests: 0 };
  const server = createServer((request, response) => {
    repository.requests++;
    const file = path.join(directory, request.url);
    setTimeout(() => (existsSync(file) ? createReadStream(file).pipe(response) : response.writeHead(404).end()), 30);
  });
  await once(server.unref().listen(0, '127.0.0.1'), 'listening');
  return Object.assign(repository, { url: `http://127.0.0.1:${server.address().port}` });
}

export const seconds = (ms) => `${(ms / 1000).toFixed(ms < 1000 ? 3 : 2)} s`;

/** A row of the results, for a time that must stay within `most` times another. */
export function ratioRow(measure, ours, beside, theirs, most) {
  return [
    measure,
    seconds(ours),
    `${beside}: ${seconds(theirs)}`,
    `${(ours / theirs).toFixed(2)}×`,
    most ? `≤ ${most}×` : '',
    most ? ours / theirs <= most : undefined,
  ];
}

export function boundRow(measure, value, most, unit) {
  return [
    measure,
    `${Number(value.toFixed(2))} ${unit}`,
    '',
    '',
    `≤ ${Number(most.toFixed(1))} ${unit}`,
    value <= most,
  ];
}
