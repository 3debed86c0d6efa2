import { distance } from 'fastest-levenshtein';

/** Up to three of `known` that `typed` may have meant, nearest first. */
export function nearest(typed: string, known: Iterable<string>): string[] {
  const wanted = typed.toLowerCase().slice(0, 200);
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  return [...known]
    .map((name) => ({ name, lower: name.toLowerCase(), steps: distance(wanted, name.toLowerCase()) }))
    .filter(({ lower, steps }) => steps <= tolerance || lower.includes(wanted) || wanted.includes(lower))
    .sort((a, b) => a.steps - b.steps)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** `Did you mean "a" or "b"?`, or `undefined` when nothing is near. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const names = nearest(typed, known).map((name) => `"${name}"`);
  return names.length > 0 ? `Did you mean ${names.join(' or ')}?` : undefined;
}
