import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';

/** Text that neither a terminal nor a workflow's runner can take for a command. */
export function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])\p{Cc}/gu, '\ufffd')
    .replace(/^(\s*)::/gm, '$1: :')
    .replaceAll('##[', '## [');
}

/** `file:line: cause`, and on the next line what to do. */
export function describeProblem({ file, line, message, remedy }: Problem, root: string): string {
  const text = remedy ? `${message}\n  ${remedy}` : message;
  if (!file) return text;
  const shownFile = displayPath(root, file);
  return line ? `${shownFile}:${line}: ${text}` : `${shownFile}: ${text}`;
}
