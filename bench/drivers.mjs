import { createHash, randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { writeOracleProject } from '../test/rig/drivers.mjs';
import { interleave, peakMemory, timeProcess } from './measure.mjs';
import { boundRow, CLI, NODE, ratioRow, slowRepository, workspace } from './workspace.mjs';

const DRIVERS = [
  'org.postgresql:postgresql:42.7.8',
  'org.mariadb.jdbc:mariadb-java-client:3.1.4',
  'com.google.cloud:google-cloud-spanner-jdbc:2.20.1',
];
const appOf = (coordinate) => workspace({ 'databases/db/profile.yml': `dependencies: ["${coordinate}"]` });

/** Runs Maven on a local repository that starts as a copy of `seed`. */
async function maven(coordinates, url, seed) {
  const { cwd } = workspace({
    'settings.xml': `<settings><mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>${url}</url></mirror></mirrors></settings>`,
  });
  const local = path.join(cwd, 'm2');
  if (seed) cpSync(seed, local, { recursive: true });
  const goal = writeOracleProject(cwd, [coordinates]);
  return {
    local,
    ...(await timeProcess(
      'mvn',
      ['-B', '-q', '-s', 'settings.xml', `-Dmaven.repo.local=${local}`, '-f', '0', ...goal],
      { cwd },
    )),
  };
}

export async function* rows() {
  const repository = await slowRepository();
  const fetchIn = (app) => app.cli('drivers', 'db', '--repositories', repository.url);
  const { local: plugins } = await maven([], repository.url);
  for (const coordinate of DRIVERS) {
    const ms = await interleave({
      ours: async () => (await fetchIn(appOf(coordinate))).ms,
      maven: async () => (await maven(coordinate, repository.url, plugins)).ms,
    });
    const jars = (await fetchIn(appOf(coordinate))).stdout.trim().split('\n').length;
    yield ratioRow(`cold resolution of ${coordinate.split(':')[1]} (${jars} jars)`, ms.ours, '`mvn`', ms.maven, 0.2);
  }

  const warm = appOf(DRIVERS[1]);
  await fetchIn(warm);
  repository.requests = 0;
  await fetchIn(warm);
  yield boundRow('a warm resolution', repository.requests, 0, 'requests');

  const jar = zipSync({ filler: randomBytes(100e6) }, { level: 0 });
  const large = await slowRepository(
    workspace({ 'g/a/1/a-1.jar': jar, 'g/a/1/a-1.jar.sha1': createHash('sha1').update(jar).digest('hex') }).cwd,
  );
  const { peak } = await interleave({
    peak: () => peakMemory(NODE, [CLI, 'drivers', 'db', '--repositories', large.url], appOf('g:a:1').options),
  });
  yield boundRow('a 100 MB jar: peak memory', peak, 150, 'MB');
}
