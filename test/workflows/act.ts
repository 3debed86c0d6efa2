import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { CACHE, tool } from '../rig/places.mjs';
import { repository, scratch } from '../support/files.ts';
import { exec } from '../support/project.ts';

const WORKFLOW = '.github/workflows/db-matrix.yml';
const manifest = JSON.parse(readFileSync(path.join(repository, 'package.json'), 'utf8'));

export const SELF = manifest.repository.replace('github:', '');
export const USES_WORKFLOW = `${SELF}/${WORKFLOW}@v${manifest.version.split('.')[0]}`;

/** What GitHub needs of this repository, besides the workflow. */
export const ACTION_FILES = ['dist', 'action.yml', 'scan', 'setup', 'run', 'report'];

/**
 * act and actionlint do not know `$/`, so they get a copy that names the repository and a tag. Each step has a tag of its
 * own: act deletes and copies an action again for each step, while an earlier one's background process may still load from it.
 */
export function withoutSelfReferences(workflow) {
  let step = 0;
  return workflow.replace(/uses: \$\/(\S+)/g, (_, action) => `uses: ${SELF}/${action}@v${manifest.version}-${++step}`);
}

export const call = (inputs, more = {}) => ({ uses: USES_WORKFLOW, with: inputs, ...more });
export const calling = (jobs) => stringify({ on: 'push', jobs }, { lineWidth: 0 });

/**
 * Runs a workflow on a project with act, on this machine and on Node 24. Our own actions and workflow are the shipped
 * files, with no node_modules beside them; other people's are the stand-ins of this directory.
 */
export async function act(app, workflow, { secrets = {} } = {}) {
  const work = scratch({ 'artifacts/.keep': '' });
  const shipped = path.join(work, 'shipped');
  for (const name of [...ACTION_FILES, WORKFLOW])
    cpSync(path.join(repository, name), path.join(shipped, name), { recursive: true });
  const reusable = withoutSelfReferences(readFileSync(path.join(repository, WORKFLOW), 'utf8'));
  writeFileSync(path.join(shipped, WORKFLOW), reusable);
  mkdirSync(path.join(work, 'bin'));
  symlinkSync(tool('node24'), path.join(work, 'bin', 'node'));
  app.write({ '.github/workflows/test.yml': workflow });
  rmSync(app.file('.git'), { recursive: true });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=n', '-c', 'user.email=n@example.invalid', ...args], {
      cwd: app.root,
      stdio: 'pipe',
    });
  git('init');
  git('commit', '--allow-empty', '--message', 'start');

  const references = [...`${workflow}\n${reusable}`.matchAll(/uses: ([\w-]+\/([\w.-]+))[^@\s]*(@\S+)/g)];
  const mapped = references.map(
    ([, name, short, ref]) =>
      `${name}${ref}=${name === SELF ? shipped : path.join(import.meta.dirname, 'stand-ins', short)}`,
  );
  const variables = {
    TEST_PROJECT: app.root,
    TEST_ARTIFACTS: path.join(work, 'artifacts'),
    TEST_TOOLS: path.join(CACHE, 'bin'),
  };
  const { code, stdout, all } = await exec(
    tool('act'),
    [
      'push',
      '--json',
      '--workflows',
      '.github/workflows/test.yml',
      '--platform',
      'ubuntu-latest=-self-hosted',
      '--no-skip-checkout',
      '--cache-server-addr',
      '127.0.0.1',
      '--artifact-server-addr',
      '127.0.0.1',
      ...[...new Set(mapped)].flatMap((each) => ['--local-repository', each]),
      ...Object.keys(secrets).flatMap((name) => ['--secret', name]),
    ],
    {
      cwd: app.root,
      env: {
        ...app.env,
        ...variables,
        ...secrets,
        PATH: `${work}/bin:${app.env.PATH}`,
        ACT_DISABLE_VERSION_CHECK: '1',
      },
    },
  );
  const events = stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  const jobs = events
    .filter((event) => event.jobResult && event.jobResult !== 'skipped')
    .map(({ jobID, matrix, jobResult }) => `${jobID}${matrix?.profile ? ` ${matrix.id}` : ''}: ${jobResult}`);
  return {
    code,
    jobs: jobs.sort(),
    log: `${events.map(({ job, msg }) => `[${job?.trim()}] ${msg.trimEnd()}`).join('\n')}\n${all
      .split('\n')
      .filter((line) => !line.startsWith('{'))
      .join('\n')}`,
    artifacts: readdirSync(variables.TEST_ARTIFACTS)
      .filter((name) => name !== '.keep')
      .map((name) => path.join(variables.TEST_ARTIFACTS, name)),
  };
}
