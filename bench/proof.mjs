import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { REPOSITORY } from '../test/rig/places.mjs';
import { SERVERS } from './contenders/login.mjs';
import { interleave, peakMemory, timeProcess } from './measure.mjs';
import { boundRow, CLI, NODE, ratioRow, workspace } from './workspace.mjs';

async function checkRows(engine) {
  const app = workspace({ 'databases/db/profile.yml': `engine: ${engine}\ndependencies: []` });
  const home = path.join(app.cwd, 'store');
  app.options.env.DB_MATRIX_HOME = home;
  await app.cli('up', 'db');
  const args = [path.join(import.meta.dirname, 'contenders', 'proof.mjs'), home];
  const check = (which) => async () => JSON.parse((await timeProcess(NODE, args, app.options)).stdout)[which];
  const ms = await interleave({ first: check('first'), second: check('second') });
  await app.cli('down');
  return [
    boundRow(`${engine}: the check of its use`, Math.round(ms.second), 100, 'ms'),
    boundRow('the same with loading the client, as in the run action', Math.round(ms.first), 100, 'ms'),
  ];
}

/** The suite times itself, so that no server's start is in the figure. */
async function suiteRow(engine) {
  const app = workspace({ 'databases/db/profile.yml': `engine: ${engine}\ndependencies: []` });
  const suite = [NODE, path.join(import.meta.dirname, 'contenders', 'statements.mjs'), '100000'];
  const { stdout } = await app.cli('run', '--', ...suite);
  const ms = JSON.parse(/^took (.*)/m.exec(stdout)[1]);
  return ratioRow(`${engine}: 100,000 small statements, watched`, ms.watched, 'unwatched', ms.unwatched, 1.03);
}

/** The agent as Surefire's JVMs get it. */
async function agentRow() {
  const app = workspace({
    'Empty.java': 'public class Empty { public static void main(String[] args) {} }',
    'drivers.properties': 'org/h2/Driver=h2',
    'engines.properties': 'org.h2.engine.Database=h2',
  });
  const classes = unzipSync(readFileSync(path.join(REPOSITORY, 'dist', 'db-matrix.jar')));
  const ofAgent = Object.entries(classes).filter(([name]) =>
    /^dbmatrix\/(SurefireAgent|EngineWatch|Worker|redirect)/.test(name),
  );
  const manifest = Buffer.from('Manifest-Version: 1.0\nPremain-Class: dbmatrix.SurefireAgent\n');
  writeFileSync(
    path.join(app.cwd, 'agent.jar'),
    zipSync({ 'META-INF/MANIFEST.MF': manifest, ...Object.fromEntries(ofAgent) }),
  );
  await timeProcess('javac', ['Empty.java'], app.options);
  const java = (options) => async () => (await timeProcess('java', [...options, 'Empty'], app.options)).ms;
  const ms = await interleave(
    { without: java([]), with: java([`-agentlib:instrument=agent.jar=${btoa(app.cwd)}`]) },
    21,
  );
  return boundRow("the receipt adds to a JVM's start and exit", Math.round(ms.with - ms.without), 50, 'ms');
}

async function largeOutputRow() {
  const app = workspace({ 'databases/db/profile.yml': 'engine: h2\ndependencies: []\npassword: ${env.PW}' });
  app.options.env.PW = 'hush';
  const file = openSync(path.join(app.cwd, 'large.txt'), 'w');
  writeSync(file, '<testsuite><testcase name="a"><system-out>');
  for (let megabytes = 0; megabytes < 200; megabytes++) writeSync(file, 'select "a" &lt; "b"\n'.repeat(50_000));
  writeSync(file, '</system-out></testcase></testsuite>');
  closeSync(file);
  const peak = await peakMemory(NODE, [CLI, 'run', '--', 'mv', 'large.txt', 'junit.xml'], app.options);
  return boundRow("a run with 200 MB of a test's output: peak memory", peak, 200, 'MB');
}

export async function* rows() {
  for (const engine of Object.keys(SERVERS)) yield* await checkRows(engine);
  for (const engine of Object.keys(SERVERS)) yield await suiteRow(engine);
  yield await agentRow();
  yield await largeOutputRow();
}
