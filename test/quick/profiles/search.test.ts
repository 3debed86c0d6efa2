import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { pickProfile, selectProfiles } from '../../../src/profiles/select.ts';
import { profileOf } from '../../support/core.ts';
import { search } from '../../support/profiles.ts';

const H2 = 'engine: h2';
const relative = (root, { file }) => path.relative(root, file);

test('finds each form at any depth, and does not look inside a profile', async () => {
  const { names, by, problems, root } = await search({
    'databases/a/matrix.gradle': "jdbcDependency 'g:a:1'",
    'databases/a/jdbc/extra.jar': '',
    'databases/a/nested/profile.yml': H2,
    'databases/with space/b/jdbc/driver.jar': '',
    'databases/c/hibernate.properties': 'k=v',
    'databases/c/beside.jar': '',
    'databases/d/profile.yaml': H2,
    'databases/e/resources/hibernate.properties': '',
    'databases/f/profile.yml.txt': H2,
    'databases/._a.gradle': '\0\0',
  });
  expect(names).toEqual(['a', 'b', 'c', 'd']);
  expect(['a', 'b', 'c'].flatMap((name) => by[name].jars.map((jar) => path.relative(root, jar)))).toEqual([
    'databases/a/jdbc/extra.jar',
    'databases/with space/b/jdbc/driver.jar',
    'databases/c/beside.jar',
  ]);
  expect(problems).toEqual([
    expect.stringMatching(/^databases.e:0 warning .*only resources.* Add a profile.yml/),
    expect.stringMatching(/only profile.yml.txt/),
  ]);
});

test('the first definition wins: own inline, own directory, custom, parents', async () => {
  const places = ['mid/sub/databases', 'first', 'second', 'mid/databases', 'databases'];
  const files = Object.fromEntries(
    places.flatMap((place, index) =>
      ['x', ...places.slice(0, index + 1).map((_, n) => `p${index - n}`)].map((name) => [
        `${place}/${name}/profile.yml`,
        H2,
      ]),
    ),
  );
  const { by, root, problems } = await search(
    { ...files, 'mid/sub/build.gradle': "databases { profiles { x { url 'u' } } }" },
    { projectDir: 'mid/sub', profilesDirs: ['first', 'sec*'] },
  );
  expect(problems).toEqual([]);
  expect(places.map((_, index) => relative(root, by[`p${index}`].origin))).toEqual(
    places.map((place, index) => `${place}/p${index}/profile.yml`),
  );
  expect([by.x.origin, ...by.x.shadows].map((each) => relative(root, each))).toEqual([
    'mid/sub/build.gradle',
    ...places.map((place) => `${place}/x/profile.yml`),
  ]);
});

test('at the root, a custom directory comes before the project', async () => {
  const { by, root } = await search(
    { 'databases/x/profile.yml': H2, 'custom/x/profile.yml': H2 },
    { profilesDirs: ['custom'] },
  );
  expect(relative(root, by.x.origin)).toBe('custom/x/profile.yml');
});

test('local/ wins quietly, also over versions; any other clash warns of both', async () => {
  const { names, by, root, problems } = await search({
    'databases/a/profile.yml': 'engine: h2\nversions: [1, 2]',
    'databases/local/a/profile.yml': H2,
    'databases/one/b/profile.yml': H2,
    'databases/two/B/profile.yml': H2,
  });
  expect(names).toEqual(['a', 'b']);
  expect(relative(root, by.a.origin)).toBe('databases/local/a/profile.yml');
  expect(problems).toEqual([
    expect.stringMatching(/warning .*databases.one.b.profile.yml is used, and databases.two.B.profile.yml is not/),
  ]);
});

test('a directory that is searched twice shadows nothing', async () => {
  const { by } = await search(
    { 'databases/group/a/profile.yml': H2 },
    { profilesDirs: ['databases/group', 'databases'] },
  );
  expect(by.a.shadows).toEqual([]);
});

test('follows links, and survives loops and broken links', async () => {
  const prepare = (root) => {
    const link = (target, name) => symlinkSync(target, path.join(root, 'databases', name));
    link('../shared/real', 'linked');
    link('..', 'group/up');
    link('self', 'self');
    link('nowhere', 'broken');
    link('gone.yml', 'group/a/matrix.gradle');
  };
  const { names, problems } = await search(
    { 'shared/real/profile.yml': H2, 'databases/group/a/profile.yml': H2 },
    { prepare },
  );
  expect(names).toEqual(['a', 'linked']);
  expect(problems).toEqual([expect.stringMatching(/matrix.gradle:0 error .*broken link/)]);
});

test.for(['two words', '-rf', 'all', 'nul', 'a;b', 'dot.', 'x'.repeat(65)])(
  'refuses the name %j with the rule',
  async (name) => {
    expect((await search({ [`databases/${name}/profile.yml`]: H2 })).problems).toEqual([
      expect.stringMatching(/cannot be a profile's name. Use up to 64/),
    ]);
  },
);

describe('selection', () => {
  const profiles = [
    profileOf({ name: 'Oracle' }),
    profileOf({ name: 'h2' }),
    ...['pg-16', 'pg-17'].map((name) => profileOf({ name, baseName: 'pg' })),
  ];
  const select = (only, ignore) => selectProfiles(profiles, { only, ignore });

  test.for([
    [[], [], 'Oracle h2 pg-16 pg-17'],
    [['ORACLE', 'pg'], [], 'Oracle pg-16 pg-17'],
    [['p*'], ['*-16'], 'pg-17'],
    [['h2'], ['h2'], ''],
    [[], ['ALL'], ''],
  ])('only %j, ignore %j', ([only, ignore, names]) => {
    expect(
      select(only, ignore)
        .selected.map(({ name }) => name)
        .join(' '),
    ).toBe(names);
  });

  test('an entry that matches nothing is an error in only, and a warning in ignore', () => {
    expect(() => select(['oracel'], [])).toThrow('only: "oracel" matches no profile');
    expect(select([], ['oracel']).warnings).toMatchObject([{ severity: 'warning', remedy: 'Did you mean "Oracle"?' }]);
  });

  test('a base name picks one profile only if it has one version', () => {
    expect(() => pickProfile(profiles, 'pg')).toThrow('several versions');
    expect(pickProfile(profiles.slice(0, 3), 'PG').name).toBe('pg-16');
  });
});
