// Finds a test in a file by its title, where that is plain text.

import type { SourceFile } from '../places.ts';

interface Titles {
  suites: string[];
  tests: { title: string; line: number }[];
}

const DECLARATION = /(?<![\w.])(describe|suite|it|test)(?:\.\w+)*\(\s*(['"`])(.+?)\2\s*,/;
const LONGEST_LINE = 1000;

const titlesByFile = new WeakMap<SourceFile, Titles>();

/** Vitest puts ` > ` between the titles of a test and its suites, and Jest a space. */
const withSpaces = (name: string) => name.replaceAll(' > ', ' ').trim();

function readTitles({ lines }: SourceFile): Titles {
  const titles: Titles = { suites: [], tests: [] };
  for (const [index, text] of lines.entries()) {
    const [, kind, , title] = DECLARATION.exec(text.slice(0, LONGEST_LINE)) ?? [];
    if (!title) continue;
    if (kind === 'describe' || kind === 'suite') titles.suites.push(withSpaces(title));
    else titles.tests.push({ title: withSpaces(title), line: index + 1 });
  }
  return titles;
}

/** Whether a text is some of these titles, each with a space after it. */
function isMadeOf(text: string, suites: string[]): boolean {
  const ends = new Set([0]);
  for (const end of ends) {
    for (const suite of suites) {
      if (text.startsWith(`${suite} `, end)) ends.add(end + suite.length + 1);
    }
  }
  return ends.has(text.length);
}

/** `name` has the titles of the test's suites ahead of its own. */
export function linesDeclaring(name: string, file: SourceFile): number[] {
  const titles = titlesByFile.get(file) ?? readTitles(file);
  titlesByFile.set(file, titles);
  const wanted = withSpaces(name);
  const isNamed = (title: string) => wanted.endsWith(title) && isMadeOf(wanted.slice(0, -title.length), titles.suites);
  return titles.tests.filter(({ title }) => isNamed(title)).map(({ line }) => line);
}
