import path from 'node:path';
import { byCodeUnit } from './fs.ts';

export function isGlob(text: string): boolean {
  return /[*?[]/.test(text);
}

/** `pattern` below `base`, whose own name is never taken as a glob. `..` may lead the pattern. */
function anchor(base: string, pattern: string): string {
  if (pattern.startsWith('!')) return `!${anchor(base, pattern.slice(1))}`;
  if (path.isAbsolute(pattern)) return pattern;
  const [, dots = '', rest = ''] = /^((?:\.\.?[\\/])*)(.*)$/s.exec(pattern) ?? [];
  const literal = path.resolve(base, dots).replaceAll(path.sep, '/');
  return `${literal.replace(/\\/g, '\\\\').replace(/[*?[]/g, '[$&]')}/${rest}`;
}

/** The paths that `patterns` match below `base`, sorted. A pattern that starts with `!` takes matches away. */
export async function glob(
  base: string,
  patterns: string[],
  options: { matchDirectories?: boolean; followSymbolicLinks?: boolean } = {},
): Promise<string[]> {
  const { create } = await import('@actions/glob');
  const globber = await create(patterns.map((pattern) => anchor(base, pattern)).join('\n'), {
    implicitDescendants: false,
    matchDirectories: false,
    ...options,
  });
  return (await globber.glob()).sort(byCodeUnit);
}
