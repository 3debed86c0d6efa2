import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findFiles } from '../../../src/run/find-files.ts';
import { displayPath } from '../../../src/shared/files/fs.ts';
import { glob, nameMatcher } from '../../../src/shared/files/glob.ts';
import { walk } from '../../../src/shared/files/walk.ts';
import { scratch } from '../../support/files.ts';

describe('globs', () => {
  // The name of the base is no glob.
  const BASE = '{x,y} [1]*';
  const NAMES = ['.c.sql', '[id]/e.sql', 'a.sql', 'b.xml', 'f (1).sql', 'sub/deep/d.sql', 'sub/g.xml'];

  test.for([
    [['*.sql'], '.c.sql|a.sql|f (1).sql'],
    [['?.{sql,xml}'], 'a.sql|b.xml'],
    [['?.@(sql|xml)', 'sub/(g|h).xml'], 'a.sql|b.xml|sub/g.xml'],
    [['{a.sql,sub/deep/*}'], 'a.sql|sub/deep/d.sql'],
    [['**/[d-g].*'], '[id]/e.sql|sub/deep/d.sql|sub/g.xml'],
    [['[!a].*'], 'b.xml'],
    [['* (1).sql'], 'f (1).sql'],
    [['[id]/*'], '[id]/e.sql'],
    [['./sub/../sub/*.xml'], 'sub/g.xml'],
    [['!./sub/**', '**/*.xml'], 'b.xml'],
    [['**/?.sql', '!**/{a,d}.*'], '[id]/e.sql'],
    [['missing/*'], ''],
  ])('%j finds "%s" among scripts and among reports alike', async ([patterns, expected]) => {
    const cwd = path.join(scratch(Object.fromEntries(NAMES.map((name) => [`${BASE}/${name}`, '']))), BASE);
    const shown = (files) => files.map((file) => displayPath(cwd, file)).join('|');
    const reports = findFiles({ cwd, patterns, resultsRoot: path.join(cwd, 'results') }, { directories: [] });
    expect([shown(await glob(cwd, patterns)), shown([...reports.keys()].sort())]).toEqual([expected, expected]);
  });

  test.for([
    ['{pg,my}-*', 'PG-17', true],
    ['{pg,my}-*', 'h2', false],
    ['(pg|my)-*', 'my-8', true],
    ['*:17', 'library/postgres:17', true],
    ['library/*', 'other/postgres', false],
  ])('%s on the name %s gives %s', ([pattern, name, matches]) => {
    expect(nameMatcher(pattern)(name)).toBe(matches);
  });
});

describe('the walk', () => {
  test('gives the nearest first, follows no link, and leaves out a skipped directory', () => {
    const top = scratch({ 'a/b/c': '', 'skipped/d': '', z: '' });
    symlinkSync(top, path.join(top, 'a', 'up'));
    const entries = [...walk(top, { skipsDirectory: ({ name }) => name === 'skipped' })];
    expect(entries.map(({ relativePath, kind, depth }) => `${relativePath} ${kind} ${depth}`)).toEqual([
      'a directory 0',
      'z file 0',
      'a/b directory 1',
      'a/up link 1',
      'a/b/c file 2',
    ]);
  });

  test('fails on a directory that it cannot read, unless it ignores errors', () => {
    const missing = path.join(scratch(), 'missing');
    expect(() => [...walk(missing)]).toThrow('ENOENT');
    expect([...walk(missing, { ignoresErrors: true })]).toEqual([]);
  });
});
