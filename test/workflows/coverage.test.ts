import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { tool } from '../rig/places.mjs';
import { snippet } from '../support/manual.ts';
import { need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const BRANCH_FOR_EACH = `import os
def test_dialect():
    if os.environ["DB_PROFILE"] == "a":
        assert True
    else:
        assert False
`;

test("the manual's recipe merges the coverage of a green and a red job", async (context) => {
  need(context, 'coverage', 'pytest');
  const { jobs } = parse(snippet('how-to/use-the-results.md', 'Merge the coverage of all databases'));
  const { 'test-command': command, keep } = jobs.databases.with;
  const results = jobs.coverage.steps.find((step) => step.with?.pattern).with.path;
  const profile = `${BARE}proof: off`;
  const app = project({ ...yamlProfiles({ a: profile, b: profile }), 'test_it.py': BRANCH_FOR_EACH });
  app.env.PATH = [path.dirname(tool('coverage')), app.env.PATH].join(path.delimiter);
  for (const name of ['a', 'b']) {
    await app.action('setup', { profile: name });
    await app.action('run', { profile: name, command, keep, results });
  }

  // The job that merges has a new checkout.
  const script = `rm ${keep}\n${jobs.coverage.steps.at(-1).run}`;
  const env = { ...app.env, GITHUB_STEP_SUMMARY: app.file('summary.md') };
  const { code, all } = await exec('bash', ['-e', '-c', script], { cwd: app.root, env });
  expect(code, all).toBe(0);
  expect(app.read('summary.md')).toMatch(/TOTAL.*\*\*100%/);
});
