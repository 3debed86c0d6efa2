// Reads a list of variables: `KEY=value` lines, and `KEY<<END` blocks as in GitHub's own files.

import { UsageError } from '../shared/errors/errors.ts';

export interface Variable {
  name: string;
  value: string;
  /** Written as a block, in which quotes and `#` are surely meant. */
  isBlock: boolean;
}

const ASSIGNMENT = /^\s*(?:export\s+)?(?<name>[^=<]*)(?<sign>=|<<)(?<rest>.*)$/s;
const VARIABLE_NAME = /^[A-Za-z_]\w*$/;
/** At the widths at which tools wrap it. */
const FULL_LINE_OF_BASE64 = /^([A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})$/;
const LAST_LINE_OF_BASE64 = /^[A-Za-z\d+/]+={1,2}$/;

/** The line is not shown, since it may be a secret. */
function badLine(input: string, index: number, fault: string): UsageError {
  return new UsageError(`${input}: line ${index + 1} ${fault}.`, {
    remedy:
      'Write one KEY=value on each line. Put a value of several lines between a line KEY<<END_OF_KEY and a line END_OF_KEY.',
  });
}

/** With its padding, such a line would pass for a variable, whose name is not masked. */
function endsBase64(line: string, before: Variable | undefined): boolean {
  const couldBeEnd = LAST_LINE_OF_BASE64.test(line) && line.length % 4 === 0 && /[a-z]/.test(line);
  return couldBeEnd && FULL_LINE_OF_BASE64.test(before?.value ?? '');
}

export function parseVariables(input: string, lines: string[]): Variable[] {
  const variables: Variable[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.trim() === '' || line.trim().startsWith('#')) continue;
    if (endsBase64(line, variables.at(-1))) throw badLine(input, index, 'seems to go on with the value above it');
    const { name: written = '', sign, rest = '' } = ASSIGNMENT.exec(line)?.groups ?? {};
    const name = written.trim();
    if (!name) throw badLine(input, index, 'has no "=" after a name');
    if (!VARIABLE_NAME.test(name))
      throw badLine(input, index, 'has a name that holds other characters than letters, digits and "_"');
    if (sign === '=') {
      variables.push({ name, value: rest.trimStart(), isBlock: false });
      continue;
    }
    const start = index + 1;
    const length = lines.slice(start).findIndex((each) => each.trim() === rest.trim());
    if (length < 0 || !rest.trim()) throw badLine(input, index, 'begins a value that never ends');
    variables.push({ name, value: lines.slice(start, start + length).join('\n'), isBlock: true });
    index = start + length;
  }
  return variables;
}
