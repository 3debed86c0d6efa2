import { stripVTControlCharacters } from 'node:util';

/** Text that stays text anywhere in GitHub's Markdown: in a table, in HTML, at the start of a line. */
export function plain(text: string): string {
  return stripVTControlCharacters(text).replace(
    /[&<>"`*~|\\[\]#$@!\r\n]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]/gu,
    (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

/** As `plain`, and GitHub makes no link, mention or emoji of it. */
export function code(text: string): string {
  return text
    ? `<code>${plain(text).replace(/:(?=\/\/)|(?<=www)\./g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`
    : '';
}

export function tableRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

export function tableHead(titles: string[]): string {
  return tableRow(titles) + tableRow(titles.map(() => '---'));
}
