import { expect, test } from 'vitest';
import { pickProfile, requireProfiles, selectProfiles, suggestProfile } from '../../../src/profiles/select.ts';

const PROFILES = [
  { name: 'H2', baseName: 'H2' },
  { name: 'pg-17', baseName: 'pg' },
  { name: 'pg-18', baseName: 'pg' },
  { name: 'my-8', baseName: 'My' },
];
const select = (only, ignore = []) => selectProfiles(PROFILES, { only, ignore });
const names = (profiles) => profiles.map(({ name }) => name).join(' ');

test.for([
  [[], [], 'H2 pg-17 pg-18 my-8'],
  [['ALL'], ['pg-17'], 'H2 pg-18 my-8'],
  [['h2', 'PG'], [], 'H2 pg-17 pg-18'],
  [['*8'], ['my'], 'pg-18'],
  [['h2'], ['all'], ''],
  [[], ['!h*'], 'H2 pg-17 pg-18 my-8'],
])('only %j and ignore %j select "%s"', ([only, ignore, selected]) => {
  expect(names(select(only, ignore).selected)).toBe(selected);
});

test('each skipped profile has its reason, and an entry that matches nothing is an error only in "only"', () => {
  const { skipped, warnings } = select(['pg'], ['pg-17', 'db2']);
  expect(skipped.map(({ reason }) => reason)).toEqual(['not in "only"', 'ignore: pg-17', 'not in "only"']);
  expect(warnings).toMatchObject([{ severity: 'warning', message: 'ignore: "db2" matches no profile.' }]);
  expect(() => select(['h2', 'db2'])).toThrow(
    expect.objectContaining({
      problems: [expect.objectContaining({ severity: 'error', message: 'only: "db2" matches no profile.' })],
    }),
  );
});

test('one profile is picked by its name, or by a base name that it alone has', () => {
  expect(names(['h2', 'PG-18', 'my'].map((name) => pickProfile(PROFILES, name)))).toBe('H2 pg-18 my-8');
  expect(() => pickProfile(PROFILES, 'pg')).toThrow('"pg" has several versions');
  expect(() => pickProfile(PROFILES, 'db2')).toThrow('There is no profile "db2"');
});

test('the profiles are listed where none is close, up to 30', () => {
  const many = (length) => Array.from({ length }, (_, index) => ({ name: `p${index}` }));
  expect(suggestProfile('unlike-any', many(2))).toBe('The profiles are p0, p1.');
  expect(suggestProfile('unlike-any', many(30))).toMatch(/p29\.$/);
  expect(suggestProfile('unlike-any', many(31))).toMatch(/p29, …$/);
});

test('a search with an error or with no profile fails', () => {
  const found = (profiles, ...severities) => ({
    profiles,
    problems: severities.map((severity) => ({ severity, message: 'm' })),
    searched: ['/r/a', '/r/b'],
  });
  expect(requireProfiles(found(PROFILES, 'warning'), '/r')).toBe(PROFILES);
  expect(() => requireProfiles(found(PROFILES, 'error'), '/r')).toThrow();
  expect(() => requireProfiles(found([]), '/r')).toThrow(
    expect.objectContaining({
      problems: [expect.objectContaining({ severity: 'error', message: 'No profile was found. Looked in: a, b.' })],
    }),
  );
});
