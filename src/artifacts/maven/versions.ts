type Item = bigint | string;

const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES: Record<string, string> = { cr: 'rc', ga: '', final: '', release: '' };
const SHORT: Record<string, string> = { a: 'alpha', b: 'beta', m: 'milestone' };

function itemsOf(version: string): Item[] {
  const items: Item[] = [];
  for (const [, digits, word = '', digitFollows] of version.toLowerCase().matchAll(/(\d+)|([^\d._-]+)(?=(\d)?)/g)) {
    // Zeros ahead of a qualifier mean nothing: 1.0-rc1 is 1-rc1.
    while (!digits && items.length > 1 && items.at(-1) === 0n) items.pop();
    const known = (table: Record<string, string>) => (Object.hasOwn(table, word) ? table[word] : undefined);
    items.push(digits ? BigInt(digits) : ((digitFollows && known(SHORT)) ?? known(ALIASES) ?? word));
  }
  return items;
}

function compareItems(a: Item | undefined, b: Item | undefined): number {
  const left = a ?? (typeof b === 'bigint' ? 0n : '');
  const right = b ?? (typeof a === 'bigint' ? 0n : '');
  if (typeof left !== typeof right) return typeof left === 'bigint' ? 1 : -1;
  const rank = (item: Item) =>
    typeof item === 'string' && QUALIFIERS.includes(item) ? QUALIFIERS.indexOf(item) : QUALIFIERS.length;
  return rank(left) - rank(right) || (left < right ? -1 : Number(left > right));
}

/** Maven's order of versions. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const order = compareItems(left[index], right[index]);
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

/** Whether the version must be looked up in a repository's list. */
export function isDynamic(version: string): boolean {
  return isRange(version) || /\+$|^(latest\.(release|integration)|LATEST|RELEASE)$/.test(version);
}

/** Maven's `[1,2)`, `[1]` and `(,1],[2,)`, and Gradle's `]1,2[`. */
export function inRange(version: string, range: string): boolean {
  const intervals = range.replace(/\s/g, '').matchAll(/([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([[)\]])/g);
  return [...intervals].some(([, open, low = '', high = low, close]) => {
    const above = low === '' || compareVersions(version, low) >= (open === '[' ? 0 : 1);
    return above && (high === '' || compareVersions(high, version) >= (close === ']' ? 0 : 1));
  });
}

/** Whether a listed version answers a dynamic one. A SNAPSHOT does only where it is asked for. */
export function satisfies(version: string, wanted: string): boolean {
  if (isSnapshot(version) && !/SNAPSHOT|^latest\.integration$|^LATEST$/.test(wanted)) return false;
  if (isRange(wanted)) return inRange(version, wanted);
  return !wanted.endsWith('+') || version.startsWith(wanted.slice(0, -1));
}
