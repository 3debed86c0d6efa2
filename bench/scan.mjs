import path from 'node:path';
import { REPOSITORY } from '../test/rig/places.mjs';
import { interleave, peakMemory, timeProcess } from './measure.mjs';
import { boundRow, NODE, ratioRow, workspace } from './workspace.mjs';

const FORMS = [
  { 'profile.yml': 'engine: postgresql\nversion: 17\nproperties:\n  hibernate.show_sql: false\n' },
  {
    'matrix.gradle': "jdbcDependency 'com.h2database:h2:2.4.240'\n",
    'resources/hibernate.properties': 'hibernate.connection.url jdbc:h2:mem:x\n',
  },
  { 'jdbc/driver.jar': '', 'resources/hibernate.properties': 'hibernate.connection.url jdbc:mariadb://localhost/x\n' },
];

function repositoryOf(profiles, otherFiles = 0) {
  const files = { output: '', summary: '' };
  for (let index = 0; index < profiles; index++) {
    for (const [name, text] of Object.entries(FORMS[index % FORMS.length])) files[`databases/p${index}/${name}`] = text;
  }
  for (let index = 0; index < otherFiles; index++) files[`src/d${index % 1000}/f${index}.java`] = '';
  const { cwd, options } = workspace(files);
  const env = {
    ...options.env,
    GITHUB_WORKSPACE: cwd,
    GITHUB_OUTPUT: path.join(cwd, 'output'),
    GITHUB_STEP_SUMMARY: path.join(cwd, 'summary'),
  };
  return [NODE, [path.join(REPOSITORY, 'dist', 'scan.js')], { cwd, env }];
}

export async function* rows() {
  const runs = {
    twelve: repositoryOf(12),
    few: repositoryOf(25),
    many: repositoryOf(256),
    crowded: repositoryOf(256, 100_000),
  };
  runs.empty = [NODE, ['empty.js'], workspace({ 'empty.js': '' }).options];
  const ms = await interleave(
    Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, async () => (await timeProcess(...run)).ms])),
    21,
  );
  yield ratioRow('scan of 12 profiles', ms.twelve, 'an empty Node process', ms.empty, 3);
  yield boundRow('scan of 12 profiles: peak memory', await peakMemory(...runs.twelve), 90, 'MB');
  yield ratioRow('scan of 256 profiles', ms.many, '25 profiles', ms.few, 10);
  yield ratioRow('the same among 100,000 other files', ms.crowded, 'alone', ms.many, 1.1);
}
