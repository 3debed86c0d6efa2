import path from 'node:path';
import { expect, test } from 'vitest';
import { readMavenOptions } from '../../src/languages/jvm/repositories/maven-options.ts';
import { tool } from '../rig/places.mjs';
import { scratch } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { exec } from '../support/project.ts';

test.for([
  ['-s a.xml', 'mvn'],
  ['-sa.xml', 'mvn3.9'],
  ['-s=a.xml', 'mvn3.9'],
  ['-settings=a.xml', 'mvn3.9'],
  ['-s\na b.xml', 'mvn3.9'],
  ['# why\n-strict-checksums\n--settings=a b.xml', 'mvn3.9'],
])('the settings file in the maven.config %j is the one that %s reads', async ([config, mvn], context) => {
  need(context, mvn);
  const root = scratch({ '.mvn/maven.config': config, 'a.xml': '<settings/>', 'a b.xml': '<settings/>' });
  const { stdout } = await exec(tool(mvn), ['-B', '-o', '-X'], { cwd: root });
  const [, mavens] = /Reading user settings from (.*\.xml)/.exec(stdout);
  const { userSettings } = readMavenOptions({ root, projectDir: root, cwd: root, env: {} });
  expect([userSettings, path.dirname(userSettings)]).toEqual([path.resolve(root, mavens), root]);
});
