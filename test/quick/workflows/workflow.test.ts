import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readGate } from '../../../src/verdict/gate.ts';
import { repository } from '../../support/files.ts';
import { jobStarts, parseAsGitHub, readWorkflow, reusableWorkflow } from '../../support/github.ts';
import { snippet } from '../../support/manual.ts';

const OURS = readdirSync(path.join(repository, '.github/workflows'));
const JOB = { profile: 'a', id: 'a', 'allow-failure': false };

function scanned(jobs = [JOB], more = {}) {
  const outputs = { matrix: JSON.stringify({ include: jobs }), 'has-profiles': String(jobs.length > 0), call: '7' };
  return { scan: { result: 'success', outputs: { ...outputs, ...more } } };
}

function workflowsOfManual() {
  const pages = readdirSync(path.join(repository, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const texts = ['../README.md', ...pages].map((page) => readFileSync(path.join(repository, 'docs', page), 'utf8'));
  const samples = texts.flatMap((text) => [...text.matchAll(/^```yaml\n(.*?)^```$/gms)].map(([, sample]) => sample));
  return samples.filter((sample) => /^jobs:/m.test(sample));
}

test("GitHub's parser takes our workflows and the manual's, and knows the inputs of ours", async () => {
  const workflows = [...OURS.map(readWorkflow), ...workflowsOfManual()];
  expect(workflows.length).toBeGreaterThan(OURS.length);
  for (const workflow of workflows) expect((await parseAsGitHub(workflow)).errors, workflow).toEqual([]);
  const misspelt = readWorkflow('ci.yml').replace('build-command:', 'built-command:');
  expect((await parseAsGitHub(misspelt)).errors.join()).toContain('built-command');
});

test('a workflow that is pinned by hash is pinned throughout', () => {
  const steps = Object.values(parse(readWorkflow('db-matrix.yml')).jobs).flatMap((job) => job.steps);
  const notByHash = steps.flatMap(({ uses }) => uses ?? []).filter((uses) => !/@[\da-f]{40}$/.test(uses));
  // The runner takes no "$/" without a path. The last is the caller's own action.
  expect([...new Set(notByHash)].sort()).toEqual(['$/report', '$/run', '$/scan', '$/setup', './.github/db-matrix']);
});

test('our CI calls the workflow on each example and system, and a release waits for it', () => {
  const { examples } = parse(readWorkflow('ci.yml')).jobs;
  expect(examples.uses).toBe('$/.github/workflows/db-matrix.yml');
  expect(examples.strategy.matrix.os).toEqual(['ubuntu-latest', 'macos-latest', 'windows-latest']);
  expect(examples.strategy.matrix.example.toSorted()).toEqual(readdirSync(path.join(repository, 'examples')));
  const { ci, release } = parse(readWorkflow('release.yml')).jobs;
  expect([ci.uses, release.needs, release.if]).toEqual(['$/.github/workflows/ci.yml', 'ci', undefined]);
});

test.for([
  ['macos-15', 'macos-15'],
  ['["self-hosted", "arm64"]', ['self-hosted', 'arm64']],
  ['{"group": "large", "labels": ["linux"]}', { group: 'large', labels: ['linux'] }],
])('runs-on: %s is the runner of each job', async ([text, runner]) => {
  const { valueAt } = await reusableWorkflow({ 'runs-on': text });
  const runnerOf = (job, matrix) => valueAt(['jobs', job, 'runs-on'], { matrix });
  for (const job of ['scan', 'unit', 'test', 'result']) expect(runnerOf(job, JOB)).toEqual(runner);
  expect(runnerOf('test', { ...JOB, os: 'windows-2025' })).toBe('windows-2025');
});

test('a group that is written as YAML fails, and waits for no runner', async () => {
  const { valueAt } = await reusableWorkflow({ 'runs-on': 'group: large' });
  expect(() => valueAt(['jobs', 'scan', 'runs-on'])).toThrow(/JSON/);
});

test.for(['unit', 'test'])("the %s job's cache does not hash the files again after the tests", async (job) => {
  const { steps } = await reusableWorkflow();
  const contexts = { matrix: JOB, needs: scanned([JOB], { 'cache-paths': '~/.m2' }), runner: { os: 'L', arch: 'X' } };
  const ran = steps(job, contexts, { hashFiles: () => 'now', outputs: { dependencies: { hash: 'at-first' } } });
  expect(ran.dependencies.HASH).toBe('now');
  expect(ran['Cache the dependencies'].key).toBe(`db-matrix-dependencies-${job}-L-X--at-first`);
  expect(steps(job, { ...contexts, runner: { environment: 'self-hosted' } })).not.toHaveProperty(
    'Cache the dependencies',
  );
});

test.for([
  [[], ''],
  [['build'], 'build-command failed'],
  [['setup-command'], 'setup-command failed'],
  [['start'], 'set-up failed: no image'],
  [['Set the variables'], 'set-up failed: see the log'],
])('after a failure of %j, the results are kept with the error "%s"', async ([failing, error]) => {
  const { steps } = await reusableWorkflow({ 'build-command': 'make', 'setup-command': 'login' });
  const outputs = failing.includes('start') ? { start: { error: 'no image' } } : {};
  const ran = steps('test', { matrix: JOB, needs: scanned() }, { failing, outputs });
  expect(ran.Test.error).toBe(error);
  expect(ran).toHaveProperty('Keep the results');
});

/** What the report makes of the `result` job's inputs. */
function gateAfter({ starts, steps }, needs) {
  expect(starts('result', needs)).toBe(true);
  const { report } = steps('result', { needs });
  return readGate(report.matrix, report.needs);
}

test('a unit job that fails turns result red', async () => {
  const workflow = await reusableWorkflow({ 'unit-command': 'false' });
  expect(workflow.starts('unit', scanned())).toBe(true);
  const needs = { ...scanned(), unit: { result: 'failure' }, test: { result: 'success' } };
  expect(gateAfter(workflow, needs).errors).toEqual(['The job "unit" failed.']);
});

test('a scan that fails starts no tests, and turns result red', async () => {
  const workflow = await reusableWorkflow({ 'unit-command': 'true' });
  const scan = { result: 'failure', outputs: {} };
  expect([workflow.starts('unit', { scan }), workflow.starts('test', { scan })]).toEqual([false, false]);
  const needs = { scan, unit: { result: 'skipped' }, test: { result: 'skipped' } };
  expect(gateAfter(workflow, needs).errors).toEqual(['The job "scan" failed.']);
});

test("artifact-pattern matches a call's artifacts of every attempt, and no other call's", async () => {
  const { steps, valueAt } = await reusableWorkflow();
  const pattern = valueAt(['on', 'workflow_call', 'outputs', 'artifact-pattern', 'value'], { jobs: scanned() });
  const isMatched = (call, attempt) => {
    const contexts = { matrix: JOB, needs: scanned([JOB], { call }), github: { run_attempt: attempt } };
    return steps('test', contexts)['Keep the results'].name.startsWith(pattern.replace(/\*$/, ''));
  };
  expect([isMatched('7', '1'), isMatched('7', '2'), isMatched('77', '1')]).toEqual([true, true, false]);
});

test.for([
  ['a/b', '## Failed', true],
  ['fork/b', '## Failed', false],
  ['a/b', '', false],
])('after red tests of %s with the summary "%s", the manual comments: %s', async ([from, summary, comments]) => {
  const workflow = snippet('how-to/use-the-results.md', 'Comment on the pull request');
  const github = { repository: 'a/b', event: { pull_request: { head: { repo: { full_name: from } } } } };
  const needs = { databases: { result: 'failure', outputs: { summary } } };
  expect(await jobStarts(workflow, 'comment', { github, needs })).toBe(comments);
});

test('under "secrets: inherit", the workflow reads no secret but env', () => {
  const expressions = readWorkflow('db-matrix.yml').match(/\$\{\{.*?\}\}/gs);
  expect([...new Set(expressions.filter((each) => /\bsecrets\b/.test(each)))]).toEqual(['${{ secrets.env }}']);
});
