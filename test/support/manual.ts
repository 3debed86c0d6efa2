import { readFileSync } from 'node:fs';
import path from 'node:path';
import { repository } from './files.ts';

const blocksIn = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, block]) => block);

const textOf = (page) => readFileSync(path.join(repository, 'docs', page), 'utf8');

/** The first block of a language under a heading of the manual. */
export function snippet(page, heading, language = 'yaml') {
  const text = textOf(page);
  const start = text.indexOf(`# ${heading}\n`);
  if (start < 0) throw new Error(`${page} has no heading "${heading}".`);
  return blocksIn(text.slice(start), language)[0];
}

/** The files that a page shows: each block whose first line is a comment with a file's name. */
export function filesShownIn(page) {
  const named = blocksIn(textOf(page), '\\w+').map((block) => [
    /^(?:#|\/\/) ([\w./-]+\.\w+)\n/.exec(block)?.[1],
    block,
  ]);
  return Object.fromEntries(named.filter(([name]) => name));
}
