// The one dialect of globs: `*`, `?`, `**`, `[a-z]` and `{a,b}`. A leading dot is a character like any other.
// It is that of `@actions/glob`, which matches with minimatch, plus braces. `@(a|b)` and `(a|b)` mean `{a,b}`.

import path from 'node:path';
import { braceExpand, Minimatch } from 'minimatch';
import { byCodeUnit, kindOf } from './fs.ts';

const IS_WINDOWS = process.platform === 'win32';
const DIALECT = { dot: true, nocomment: true, nonegate: true };

function withBraces(pattern: string): string {
  const alternatives = /(?<![?*+!\\])@?\(([^()]*\|[^()]*)\)/g;
  return pattern.replace(alternatives, (_, list: string) => `{${list.replaceAll('|', ',')}}`);
}

export function isGlob(text: string): boolean {
  return /[*?[{|]/.test(text);
}

/** Whether a path with forward slashes matches one of the patterns. */
export function pathMatcher(patterns: string[]): (file: string) => boolean {
  const options = { ...DIALECT, nocase: IS_WINDOWS, windowsPathsNoEscape: IS_WINDOWS };
  const matchers = patterns.map((pattern) => new Minimatch(withBraces(pattern).replace(/^\.\//, ''), options));
  return (file) => matchers.some((matcher) => matcher.match(file));
}

/** Whether a name matches, in any letter case. A name is no path, so `*` matches a slash too. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const withoutSlashes = (text: string) => text.replaceAll('/', '\0');
  const matcher = new Minimatch(withoutSlashes(withBraces(pattern)), { ...DIALECT, nocase: true, platform: 'linux' });
  return (name) => matcher.match(withoutSlashes(name));
}

/** In a list of patterns, one that starts with `!` takes matches away, wherever it stands. */
export function splitPatterns(patterns: string[]): { includes: string[]; excludes: string[] } {
  return {
    includes: patterns.filter((pattern) => !pattern.startsWith('!')),
    excludes: patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)),
  };
}

/** A pattern with no braces, as the place where its search starts and the glob below that. */
interface AnchoredPattern {
  start: string;
  /** Empty where the pattern names one path. */
  rest: string;
}

function anchor(base: string, pattern: string): AnchoredPattern {
  const parts = pattern.replaceAll(path.sep, '/').split('/');
  const pathOf = (count: number) => path.resolve(base, `${parts.slice(0, count).join('/')}/`);
  // A name such as `[id]` means itself where it exists.
  const firstGlob = parts.findIndex((part, index) => isGlob(part) && !kindOf(pathOf(index + 1)));
  if (firstGlob < 0) return { start: pathOf(parts.length), rest: '' };
  return { start: firstGlob === 0 ? base : pathOf(firstGlob), rest: parts.slice(firstGlob).join('/') };
}

/** Each alternative of the patterns, from `base`, whose own name is never taken as a glob. */
export function anchorPatterns(base: string, patterns: string[]): AnchoredPattern[] {
  const alternatives = patterns.flatMap((pattern) => braceExpand(withBraces(pattern))).filter(Boolean);
  return alternatives.map((pattern) => anchor(base, pattern));
}

function absolutePattern({ start, rest }: AnchoredPattern): string {
  const literal = start.replaceAll(path.sep, '/').replaceAll('\\', '\\\\').replace(/[*?[]/g, '[$&]');
  return rest ? `${literal}/${rest}` : literal;
}

/** The files that `patterns` match below `base`, sorted. Links are followed. */
export async function glob(base: string, patterns: string[], { matchDirectories = false } = {}): Promise<string[]> {
  const { includes, excludes } = splitPatterns(patterns);
  const lines = [
    ...anchorPatterns(base, includes).map(absolutePattern),
    ...anchorPatterns(base, excludes).map((pattern) => `!${absolutePattern(pattern)}`),
  ];
  const { create } = await import('@actions/glob');
  const globber = await create(lines.join('\n'), { implicitDescendants: false, matchDirectories });
  return (await globber.glob()).sort(byCodeUnit);
}
