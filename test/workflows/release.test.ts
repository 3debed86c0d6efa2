import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/files.ts';
import { exec, project } from '../support/project.ts';

const MOVES = 'api repos/a/b/git/refs/tags/v1 --method PATCH --raw-field sha=COMMIT --field force=true';
const MAKES = 'api repos/a/b/git/refs --raw-field sha=COMMIT --raw-field ref=refs/tags/v1';

test.for([
  [{}, '1.0.0', [MAKES], true],
  [{ v1: '1.9.0' }, '1.10.0', [MOVES], true],
  [{ v1: '1.10.0' }, '1.9.1', [], false],
  [{ v1: '1.9.0', v2: '2.0.0' }, '1.9.1', [MOVES], false],
  [{ v1: '1.9.0', 'v1.11.0': '1.11.0' }, '1.10.0', [MOVES], true],
])('with the tags %j, publishing %s moves v1 only forwards', async ([tags, version, tagCalls, isLatest]) => {
  const app = project({ 'bin/gh': '#!/bin/sh\necho "$@" >> calls\n' });
  chmodSync(app.file('bin/gh'), 0o755);
  rmSync(app.file('.git'), { recursive: true });
  const identity = ['-c', 'user.name=n', '-c', 'user.email=n@example.invalid'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: app.root, stdio: 'pipe' });
  git('init');
  for (const [tag, each] of [...Object.entries(tags), [`v${version}`, version]]) {
    app.write({ 'package.json': JSON.stringify({ version: each }) });
    git('add', 'package.json');
    git('commit', '--message', tag);
    git('tag', tag);
  }
  const script = path.join(repository, 'scripts/publish-release.mjs');
  const env = { ...app.env, PATH: `${app.file('bin')}:${app.env.PATH}` };
  const { code, all } = await exec(process.execPath, [script, 'a/b', version], { cwd: app.root, env });
  expect(code, all).toBe(0);
  const commit = git('rev-parse', 'HEAD').toString().trim();
  expect(app.read('calls').replace(commit, 'COMMIT').trim().split('\n')).toEqual([
    ...tagCalls,
    `release create v${version} --repo a/b --verify-tag --generate-notes --latest=${isLatest}`,
  ]);
});
