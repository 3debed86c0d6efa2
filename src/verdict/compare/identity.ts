// Decides which rows are one test. Its name may differ between profiles, and two tests may have one name.

import { hideSecrets } from '../../shared/secrets/hide.ts';
import { groupBy } from '../group-by.ts';
import { ANY_PROFILE, ANY_URL, longNameOf, withoutEngines } from '../test-name.ts';
import { columnsOf, mergeRows, type Row } from './rows.ts';

const MASK = '***';
/** A database's URL, up to what ends a test's argument. */
const URL = /\b(jdbc:[a-z]|[a-z][\w+.]*:\/\/)[^\s\])'",]*/gi;
/** A few names are enough to show each secret, and each costs a pass over all the others. */
const MASKED_SAMPLES = 50;

const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Groups the rows by a name, and puts in each group's place what `join` makes of it. A row that is alone stays. */
function regroup(rows: Row[], nameOf: (row: Row) => string, join: (name: string, group: Row[]) => Row[]): Row[] {
  return [...groupBy(rows, nameOf)].flatMap(([name, group]) => (group.length === 1 ? group : join(name, group)));
}

/** The suites become part of a name only where one profile has that name in two of them. */
function withSuitesWhereNeeded(rows: Row[]): Row[] {
  function join(name: string, group: Row[]): Row[] {
    const columns = group.flatMap(columnsOf);
    const isOncePerColumn = new Set(columns).size === columns.length;
    if (isOncePerColumn) return [mergeRows(name, group)];
    return group.map((row) => ({ ...row, name: longNameOf(row) }));
  }
  return regroup(rows, ({ name }) => name, join);
}

/** What the masks in one name stand for, if just one test of the other profiles fits that name. */
function textBehindMask(masked: Row, rows: Row[]): string | undefined {
  // One group, repeated, keeps the search linear however many masks there are.
  const [first = '', ...rest] = masked.name.split(MASK).map(escapeRegExp);
  const pattern = new RegExp(`^${first}(.+?)${rest.join('(?:\\1)')}$`);
  const ranOnlyElsewhere = (row: Row) => columnsOf(row).every((column) => !masked.outcomes[column]);
  const [match, ...others] = rows.filter((row) => pattern.test(row.name) && ranOnlyElsewhere(row));
  if (!match || others.length > 0) return undefined;
  return pattern.exec(match.name)?.[1];
}

/** The secrets behind the masks, as the same tests on profiles without them show them. */
function secretsBehindMasks(masked: Row[], rows: Row[]): string[] {
  const secrets = new Set<string>();
  const step = Math.ceil(masked.length / MASKED_SAMPLES);
  for (const sample of masked.filter((_, index) => index % step === 0)) {
    const text = textBehindMask(sample, rows);
    if (text && text !== MASK) secrets.add(text);
  }
  return [...secrets];
}

/** `com.***.OrderTest` and `com.shop.OrderTest` are one test, and keep the name that shows no secret. */
function joinMasked(rows: Row[]): Row[] {
  const masked = rows.filter(({ name }) => name.includes(MASK));
  const secrets = secretsBehindMasks(masked, rows);
  if (secrets.length === 0) return rows;
  const maskedNames = new Set(masked.map(({ name }) => name));

  function maskedNameOf({ name }: Row): string {
    const candidates = secrets.map((secret) => name.replaceAll(secret, MASK));
    return candidates.find((candidate) => maskedNames.has(candidate)) ?? name;
  }

  return regroup(rows, maskedNameOf, (name, group) => {
    const row = mergeRows(name, group);
    row.details = row.details.map((detail) => detail && hideSecrets(detail, secrets));
    row.places = row.places?.map((place) =>
      secrets.some((secret) => place?.file.includes(secret)) ? undefined : place,
    );
    return [row];
  });
}

/** Joins the rows whose names `neutralName` makes the same. A name that several profiles have is left as it is. */
function joinAcrossProfiles(
  rows: Row[],
  profiles: string[],
  neutralName: (name: string, column: number) => string,
): Row[] {
  function spansProfiles(columns: number[]): boolean {
    const [first = 0] = columns;
    return columns.some((column) => profiles[column] !== profiles[first]);
  }

  function nameOf(row: Row): string {
    const columns = columnsOf(row);
    return spansProfiles(columns) ? row.name : neutralName(row.name, columns[0] ?? 0);
  }

  return regroup(rows, nameOf, (name, group) => {
    const isOneTest = spansProfiles(group.flatMap(columnsOf));
    return isOneTest ? [mergeRows(name, group)] : group;
  });
}

/** `saves[pg]` on pg and `saves[h2]` on h2 are one test. */
function joinByProfileName(rows: Row[], profiles: string[]): Row[] {
  const ownNames = profiles.map((profile) => new RegExp(`(?<![a-z\\d])${escapeRegExp(profile)}(?![a-z\\d])`, 'gi'));
  return joinAcrossProfiles(rows, profiles, (name, column) => name.replace(ownNames[column] as RegExp, ANY_PROFILE));
}

/** Our copy of a report has `<url>` for the profile's own URLs. These are the ones that the tests have put together. */
function joinByUrl(rows: Row[], profiles: string[]): Row[] {
  return joinAcrossProfiles(rows, profiles, (name) => name.replace(URL, ANY_URL));
}

/** One row for each test. `profiles` has that of each column. */
export function identifyTests(listed: Row[], profiles: string[]): Row[] {
  let rows = withSuitesWhereNeeded(listed);
  const isOnEveryProfile = ({ outcomes }: Row) => profiles.every((_, column) => outcomes[column]);
  if (rows.every(isOnEveryProfile)) return rows;
  rows = joinMasked(rows);
  rows = joinByProfileName(rows, profiles);
  rows = joinByUrl(rows, profiles);
  return joinAcrossProfiles(rows, profiles, withoutEngines);
}
