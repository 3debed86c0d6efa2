import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { repository, scratch } from '../../support/files.ts';

const LOADER = `
  import { CodeCache } from './src/shared/processes/code-cache.ts';
  const [directory, file, use] = process.argv.slice(2);
  const cache = new CodeCache(directory);
  console.log(cache.load(file)[use]());
  cache.save(use);
`;

const mainBundle = (word) => `
  exports.own = () => '${word}';
  exports.both = () => require('./library.js').separator() + (require('./library.js') === require('./library.js'));
`;

/** Each use is a process of its own, since V8 would otherwise remember the code itself. */
function bundles() {
  const top = scratch({
    'main.js': mainBundle('apple'),
    'library.js': "exports.separator = () => require('node:path').posix.sep;",
  });
  const [loader, main, directory] = ['loader.cjs', 'main.js', 'compiled'].map((name) => path.join(top, name));
  buildSync({ stdin: { contents: LOADER, resolveDir: repository }, bundle: true, platform: 'node', outfile: loader });
  return {
    main,
    directory,
    files: () => readdirSync(directory).map((name) => path.join(directory, name)),
    run: (use) => execFileSync(process.execPath, [loader, directory, main, use], { encoding: 'utf8' }).trim(),
  };
}

test('compiled code is written once for each use, and for each bundle that is loaded', () => {
  const { run, files } = bundles();
  expect(run('own')).toBe('apple');
  const [file] = files();
  const written = () => statSync(file, { bigint: true }).mtimeNs;
  const first = written();
  expect([run('own'), written()]).toEqual(['apple', first]);

  expect(run('both')).toBe('/true');
  expect(files()).toHaveLength(2);
  expect(written()).toBeGreaterThan(first);
});

test('a new bundle of the same length does not run the old code', () => {
  const { run, main } = bundles();
  run('own');
  writeFileSync(main, mainBundle('lemon'));
  expect(run('own')).toBe('lemon');
});

test.for([
  ['empty', () => Buffer.alloc(0)],
  ['cut', (bytes) => bytes.subarray(0, -100)],
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replace('apple', 'melon'), 'latin1')],
])('a file that is %s is written anew', ([, damage]) => {
  const { run, files } = bundles();
  run('own');
  const [file] = files();
  const damaged = damage(readFileSync(file));
  writeFileSync(file, damaged);
  expect(run('own')).toBe('apple');
  expect(readFileSync(file).equals(damaged)).toBe(false);
});

test('a directory that cannot be made does no harm', () => {
  const { run, directory } = bundles();
  writeFileSync(directory, '');
  expect(run('own')).toBe('apple');
});
