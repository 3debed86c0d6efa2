import { byCodeUnit } from '../../shared/files/fs.ts';

/** A version is a row of numbers and qualifiers. */
type Item = bigint | string;

/** From the lowest. A release has the empty one, and any other is above them all. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES = new Map(Object.entries({ cr: 'rc', ga: '', final: '', release: '' }));
/** These count only directly ahead of a number, as in `1.0-b2`. */
const ABBREVIATIONS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));
const NUMBER_OR_WORD = /\d+|[^\d._-]+/g;

const startsWithDigit = (text: string) => /^\d/.test(text);

function qualifierOf(word: string, isBeforeNumber: boolean): string {
  const spelledOut = isBeforeNumber ? ABBREVIATIONS.get(word) : undefined;
  return spelledOut ?? ALIASES.get(word) ?? word;
}

function itemsOf(version: string): Item[] {
  const text = version.toLowerCase();
  const items: Item[] = [];
  for (const match of text.matchAll(NUMBER_OR_WORD)) {
    const [part] = match;
    if (startsWithDigit(part)) {
      items.push(BigInt(part));
      continue;
    }
    // Zeros ahead of a qualifier mean nothing: 1.0-rc1 is 1-rc1.
    while (items.length > 1 && items.at(-1) === 0n) items.pop();
    items.push(qualifierOf(part, startsWithDigit(text.charAt(match.index + part.length))));
  }
  return items;
}

function compareQualifiers(a: string, b: string): number {
  const rankOf = (name: string) => (QUALIFIERS.includes(name) ? QUALIFIERS.indexOf(name) : QUALIFIERS.length);
  return rankOf(a) - rankOf(b) || byCodeUnit(a, b);
}

/** What the shorter version has opposite this item: 1 is 1.0, and it is a release. */
const paddingFor = (item: Item | undefined): Item => (typeof item === 'bigint' ? 0n : '');

function compareItems(a: Item, b: Item): number {
  if (typeof a === 'string' && typeof b === 'string') return compareQualifiers(a, b);
  if (typeof a === 'bigint' && typeof b === 'bigint') return Math.sign(Number(a - b));
  // A number is above any qualifier.
  return typeof a === 'bigint' ? 1 : -1;
}

/** Maven's order of versions. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const order = compareItems(left[index] ?? paddingFor(right[index]), right[index] ?? paddingFor(left[index]));
    if (order !== 0) return order;
  }
  return 0;
}

export function isRange(version: string): boolean {
  return /^[[(\]]/.test(version);
}

export function isSnapshot(version: string): boolean {
  return version.endsWith('-SNAPSHOT');
}

const LATEST_RELEASE = ['latest.release', 'RELEASE'];
const LATEST_OF_ALL = ['latest.integration', 'LATEST'];

/** Whether the version must be looked up in a repository's list. */
export function isDynamic(version: string): boolean {
  if (isRange(version) || version.endsWith('+')) return true;
  return LATEST_RELEASE.includes(version) || LATEST_OF_ALL.includes(version);
}

/** A bracket, the lower bound, perhaps a comma and the upper bound, and a bracket. */
const INTERVAL = /([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([[)\]])/g;

function areInOrder(lower: string, higher: string, mayBeEqual: boolean): boolean {
  const order = compareVersions(lower, higher);
  return mayBeEqual ? order <= 0 : order < 0;
}

/** Maven's `[1,2)`, `[1]` and `(,1],[2,)`, and Gradle's `]1,2[`. An empty bound is no bound. */
export function inRange(version: string, range: string): boolean {
  const intervals = range.replace(/\s/g, '').matchAll(INTERVAL);
  for (const [, opener, lowest = '', highest = lowest, closer] of intervals) {
    const isHighEnough = lowest === '' || areInOrder(lowest, version, opener === '[');
    const isLowEnough = highest === '' || areInOrder(version, highest, closer === ']');
    if (isHighEnough && isLowEnough) return true;
  }
  return false;
}

/** Whether a listed version answers a dynamic one. A SNAPSHOT does only where it is asked for. */
export function satisfies(version: string, wanted: string): boolean {
  const allowsSnapshots = wanted.includes('SNAPSHOT') || LATEST_OF_ALL.includes(wanted);
  if (isSnapshot(version) && !allowsSnapshots) return false;
  if (isRange(wanted)) return inRange(version, wanted);
  if (wanted.endsWith('+')) return version.startsWith(wanted.slice(0, -1));
  return true;
}
