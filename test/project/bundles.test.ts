import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/files.ts';

const source = path.join(repository, 'src');

test('dist/ has a file for each entry and each lazy library, and nothing else that runs', () => {
  const names = (directory) => readdirSync(path.join(source, directory)).map((name) => name.replace(/\.ts$/, '.js'));
  const built = readdirSync(path.join(repository, 'dist')).filter((name) => /\.[cm]?js$/.test(name));
  expect(built.sort()).toEqual([...names('entries'), ...names('libraries')].sort());
});

test('only the CLI carries what init reads', () => {
  // A word of Python's init.ts, and of no other file.
  const carriesInit = (name) => readFileSync(path.join(repository, 'dist', name), 'utf8').includes('PYTEST_ADDOPTS');
  const bundles = readdirSync(path.join(repository, 'dist')).filter((name) => name.endsWith('.js'));
  expect(bundles.filter(carriesInit)).toEqual(['commands.js']);
});
