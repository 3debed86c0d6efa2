import { closeSync, openSync, statSync, writeSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const appOf = (files, profile = BARE) => project({ ...yamlProfiles({ db: profile }), ...files });
const run = (app, script, flags = [], options = {}) =>
  app.cli(['run', '--json', ...flags, '--', 'sh', '-c', script], options);

test.for([
  ['text', '<system-out>', '</system-out>', 60],
  ['CDATA', '<system-out><![CDATA[', ']]></system-out>', 60],
  ['an attribute', "<failure message='", "'/>", 0],
])('60 MB of output in %s is read and copied with a heap of 40 MB', async ([, start, end, keptMegabytes]) => {
  const app = appOf({}, `${BARE}password: \${env.PW}`);
  const file = openSync(app.file('large.txt'), 'w');
  writeSync(file, `<testsuite><testcase name="a">${start}`);
  for (let count = 0; count < 60; count++) writeSync(file, 'select "a" from "b"\n'.repeat(50_000));
  writeSync(file, `${end}</testcase></testsuite>`);
  closeSync(file);
  const env = { PW: 'hush', NODE_OPTIONS: '--max-old-space-size=40' };
  expect((await run(app, 'mv large.txt junit.xml', [], { env })).json().profiles.db.tests).toBe(1);
  expect(Math.round(statSync(app.file('.db-matrix/db/reports/junit.xml')).size / 1e6)).toBe(keptMegabytes);
});
