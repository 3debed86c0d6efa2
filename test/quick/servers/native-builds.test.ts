import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { native } from '../../../src/engines/mariadb/native.ts';
import { makePlan } from '../../../src/plan/make.ts';
import { fetchBuild } from '../../../src/servers/native/fetch-build.ts';
import { wantedVersion } from '../../../src/servers/native/find-build.ts';
import { thisSystem } from '../../../src/servers/native/system.ts';
import { profileOf, settingsFor } from '../../support/core.ts';

/** `darwin` is the kernel's version: 23 is macOS 14. */
function onMac(arch, darwin) {
  // vi.mock would not reach a module that another file of the quick suite has loaded.
  vi.spyOn(os, 'release').mockReturnValue(darwin);
  syncBuiltinESMExports();
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  vi.spyOn(process, 'arch', 'get').mockReturnValue(arch);
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
}

test.for([
  ['x64', '24.1.0', /no native MariaDB .* for darwin-x64.*Intel Mac.*brew install mariadb/],
  ['arm64', '23.6.0', /no native MariaDB .* for darwin-arm64.*need version 15.*brew install mariadb/],
])('no MariaDB is fetched for a Mac with %s and Darwin %s, and the reason is given', async ([arch, darwin, reason]) => {
  const plan = makePlan(profileOf({ engine: 'mariadb' }), settingsFor('/project'));
  onMac(arch, darwin);
  await expect(fetchBuild(plan, [], {})).rejects.toThrow(reason);
});

test('MariaDB is fetched for macOS 15 on ARM', () => {
  onMac('arm64', '24.0.0');
  expect(native.artifact(thisSystem())).toMatch(/macos-arm64$/);
});

test.for([
  ['postgresql', '15-alpine', '15'],
  ['postgresql', 'alpine', ''],
  ['postgresql', 'latest', ''],
  ['mariadb', 'lts', ''],
])('a native %s for the tag %s has a version that begins with "%s"', ([engine, version, numbers]) => {
  expect(wantedVersion(makePlan(profileOf({ engine, version }), settingsFor('/project'))).numbers).toBe(numbers);
});
