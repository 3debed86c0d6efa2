import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { repository } from './files.ts';

const textOf = (page) => readFileSync(path.join(repository, 'docs', page), 'utf8');

/** Each fenced block. `file` is the name in a comment on its first line. */
function blocksIn(text) {
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^(?:#|\/\/|--|<!--) ([\w./-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }));
}

/** The first block of a language under a heading of the manual. */
export function snippet(page, heading, language = 'yaml') {
  const text = textOf(page);
  const start = text.indexOf(`# ${heading}\n`);
  if (start < 0) throw new Error(`${page} has no heading "${heading}".`);
  return blocksIn(text.slice(start)).find((block) => block.language === language).code;
}

export function filesShownIn(...pages) {
  const files = pages.flatMap((page) => blocksIn(textOf(page))).filter((block) => block.file);
  return Object.fromEntries(files.map(({ file, code }) => [file, code]));
}

/** These need the network, or leave the test's project. What they install, the tests have already. */
const NOT_FOLLOWED = /^(npm install|python3 -m venv|python -m pip|git |mkdir ).*\n/gm;

/** Times, ports, versions, counts of work and the width of a column differ between runs. */
const comparable = (text) =>
  text.replace(/\d+ min |\d+ (transaction|statement)s?|\d+(\.\d+)+(:\d+)?/g, '').replace(/ +/g, ' ');

function applyDiff(app, file, diff) {
  const side = (mark) => diff.match(new RegExp(`(?<=^[${mark} ]).*\n`, 'gm')).join('');
  expect(app.read(file)).toContain(side('-'));
  app.write({ [file]: app.read(file).replace(side('-'), () => side('+')) });
}

/**
 * Follows a page as its reader would: writes the files that it shows, makes its changes and runs its commands. Each
 * line of the output that it shows must be a whole line of the real output, and a command may fail only where the page
 * says "Failed".
 */
export async function follow(page, app) {
  const blocks = blocksIn(textOf(page));
  let all = '';
  for (const [index, { language, code, file }] of blocks.entries()) {
    if (language === 'diff') applyDiff(app, file, code);
    else if (file) app.write({ [file]: code });
    else if (language === 'sh') {
      const shown = blocks[index + 1]?.language === 'text' ? blocks[index + 1].code : '';
      const result = await app.shell(code.replace(NOT_FOLLOWED, ''));
      expect(result.code, `${code}\n${result.all}`).toBe(/^Failed on/m.test(shown) ? 1 : 0);
      const printed = comparable(stripVTControlCharacters(result.all)).split('\n');
      for (const line of shown.split('\n').filter(Boolean)) expect(printed, result.all).toContain(comparable(line));
      all += result.all;
    }
  }
  return all;
}
