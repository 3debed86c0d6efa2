// A test that needs only Node and the source is in test/quick/. Any other is in a folder beside it.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../support/files.ts';
import { need } from '../../support/needs.ts';
import { project } from '../../support/project.ts';

test('a quick test can neither run the bundles nor be skipped', (context) => {
  expect(() => project()).toThrow('may not run the bundles');
  expect(() => need(context, 'mvn')).toThrow('may not need mvn');
});

test('each other test file uses the bundles or needs a tool', () => {
  const tests = path.join(repository, 'test');
  const others = readdirSync(tests, { recursive: true }).filter(
    (file) => file.endsWith('.test.ts') && !file.startsWith(`quick${path.sep}`),
  );
  const isSlow = (file) => /\bproject\(|support\/needs\.ts|'dist'/.test(readFileSync(path.join(tests, file), 'utf8'));
  expect(others.length).toBeGreaterThan(0);
  expect(
    others.filter((file) => !isSlow(file)),
    'to be moved to test/quick/',
  ).toEqual([]);
});
