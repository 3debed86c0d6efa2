import { expect, test } from 'vitest';
import { native } from '../../../src/engines/mariadb/native.ts';

test.for([
  [{ arch: 'x64', macosVersion: 15 }, /Intel Mac.*brew install mariadb/],
  [{ arch: 'arm64', macosVersion: 14 }, /need version 15.*brew install mariadb/],
])('no MariaDB is fetched for a Mac with %j, and the reason is given', ([mac, reason]) => {
  const system = { os: 'darwin', ...mac };
  expect([native.artifact(system), native.whyNoArtifact(system)]).toEqual([undefined, expect.stringMatching(reason)]);
});

test('MariaDB is fetched for macOS 15 on ARM', () => {
  expect(native.artifact({ os: 'darwin', arch: 'arm64', macosVersion: 15 })).toMatch(/macos-arm64$/);
});
