import { expect, test } from 'vitest';
import { junit } from '../support/junit.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

test('min-tests holds for plain steps and for the run action', async () => {
  const app = project({ ...yamlProfiles({ a: BARE }), 'run.txt': junit({ a: 'pass' }) });
  const setup = await app.action('setup', { profile: 'a', 'min-tests': '2' });
  await app.shell('cp run.txt junit.xml');
  expect(await setup.post()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('::error::a: min-tests is 2, but only 1'),
  });
  await app.action('setup', { profile: 'a' });
  const codeWith = async (least) =>
    (await app.action('run', { profile: 'a', command: 'cp run.txt junit.xml', 'min-tests': least })).code;
  expect([await codeWith('1'), await codeWith('2')]).toEqual([0, 1]);
});

test('--proof is not ignored in silence', async () => {
  const app = project(yamlProfiles({ a: `${BARE}proof: strict` }));
  const stderrWith = async (...flags) => (await app.cli(['run', ...flags, '--', 'true'])).stderr;
  expect(await stderrWith('--proof', 'off')).toMatch(
    /warning: databases\/a\/profile.yml:3: .*"proof: strict" wins, so "off" is ignored/,
  );
  expect((await stderrWith('--proof', 'strict')) + (await stderrWith())).not.toContain('wins');
  expect((await app.action('setup', { profile: 'a', proof: 'off' })).stdout).toContain(
    '::warning file=databases/a/profile.yml,line=3::',
  );
});
