// Decides which rows are one test. Its name may differ between profiles, and two tests may have one name.

import { engineOfWord } from '../engines/words.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { columnsOf, groupBy, merge, type Row } from './rows.ts';
import { ANY_ENGINE, ANY_PROFILE, ANY_URL, SUITE_SEPARATOR } from './test-case.ts';

const MASK = '***';
/** A database's URL, up to what ends a test's argument. */
const URL = /\b(jdbc:[a-z]|[a-z][\w+.]*:\/\/)[^\s\])'",]*/gi;
/** A few names are enough to show each secret, and each costs a pass over all the others. */
const MASKED_SAMPLES = 50;

const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The suites become part of a name only where one profile has that name in two of them. */
function withSuitesWhereNeeded(rows: Row[]): Row[] {
  return [...groupBy(rows, ({ name }) => name)].flatMap(([name, namesakes]) => {
    if (namesakes.length === 1) return namesakes;
    const columns = namesakes.flatMap(columnsOf);
    if (new Set(columns).size === columns.length) return [merge(name, namesakes)];
    return namesakes.map((row) => ({ ...row, name: [row.suites, name].filter(Boolean).join(SUITE_SEPARATOR) }));
  });
}

/** What the masks in some names stand for, as the same tests on profiles without that secret show it. */
function textsBehindMasks(rows: Row[], masked: Row[]): Set<string> {
  const texts = new Set<string>();
  const step = Math.ceil(masked.length / MASKED_SAMPLES);
  for (const sample of masked.filter((_, index) => index % step === 0)) {
    // One group, repeated, keeps the search linear however many masks there are.
    const [first = '', ...rest] = sample.name.split(MASK).map(escapeRegExp);
    const pattern = new RegExp(`^${first}(.+?)${rest.join('(?:\\1)')}$`);
    const ranElsewhere = (row: Row) => columnsOf(row).every((column) => !sample.outcomes[column]);
    const [twin, ...others] = rows.filter((row) => pattern.test(row.name) && ranElsewhere(row));
    const text = twin && others.length === 0 && pattern.exec(twin.name)?.[1];
    if (text && text !== MASK) texts.add(text);
  }
  return texts;
}

/** `com.***.OrderTest` and `com.shop.OrderTest` are one test, and keep the name that shows no secret. */
function joinMasked(rows: Row[]): Row[] {
  const masked = rows.filter(({ name }) => name.includes(MASK));
  const texts = textsBehindMasks(rows, masked);
  if (texts.size === 0) return rows;
  const maskedNames = new Set(masked.map(({ name }) => name));
  const maskedName = ({ name }: Row) =>
    [...texts].map((text) => name.replaceAll(text, MASK)).find((each) => maskedNames.has(each)) ?? name;
  return [...groupBy(rows, maskedName)].flatMap(([name, twins]) => {
    if (twins.length === 1) return twins;
    const row = merge(name, twins);
    return [{ ...row, details: row.details.map((detail) => detail && hideSecrets(detail, texts)) }];
  });
}

/** Joins the rows whose names `neutralName` makes the same. A name that several profiles have is left as it is. */
function joinAcrossProfiles(
  rows: Row[],
  profiles: string[],
  neutralName: (name: string, column: number) => string,
): Row[] {
  const profilesOf = (row: Row) => columnsOf(row).map((column) => profiles[column]);
  const keyOf = (row: Row) => {
    const [column = 0, ...others] = columnsOf(row);
    return others.some((other) => profiles[other] !== profiles[column]) ? row.name : neutralName(row.name, column);
  };
  const isOneTest = (twins: Row[]) => twins.length > 1 && new Set(twins.flatMap(profilesOf)).size > 1;
  return [...groupBy(rows, keyOf)].flatMap(([name, twins]) => (isOneTest(twins) ? [merge(name, twins)] : twins));
}

/** `saves[pg]` on pg and `saves[h2]` on h2 are one test. */
function joinByProfileName(rows: Row[], profiles: string[]): Row[] {
  const ownNames = profiles.map((profile) => new RegExp(`(?<![a-z\\d])${escapeRegExp(profile)}(?![a-z\\d])`, 'gi'));
  return joinAcrossProfiles(rows, profiles, (name, column) => name.replace(ownNames[column] as RegExp, ANY_PROFILE));
}

/** A project has its own words for the engines, such as `postgres` on the profile postgresql. */
export function withoutEngines(name: string): string {
  return name.replace(/[a-z\d]+/gi, (word) => (engineOfWord(word) ? ANY_ENGINE : word));
}

/** Our copy of a report has `<url>` for the profile's own URLs. These are the ones that the tests have put together. */
function joinByUrl(rows: Row[], profiles: string[]): Row[] {
  return joinAcrossProfiles(rows, profiles, (name) => name.replace(URL, ANY_URL));
}

/** One row for each test. `profiles` has that of each column. */
export function identifyTests(rows: Row[], profiles: string[]): Row[] {
  const named = withSuitesWhereNeeded(rows);
  const isOnEveryProfile = ({ outcomes }: Row) => profiles.every((_, column) => outcomes[column]);
  if (named.every(isOnEveryProfile)) return named;
  const joined = joinByUrl(joinByProfileName(joinMasked(named), profiles), profiles);
  return joinAcrossProfiles(joined, profiles, withoutEngines);
}
