import {
  Composer,
  type CST,
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  visit,
} from 'yaml';
import { messageOf, type Problem, ProfileErrors, UsageError } from '../../shared/errors/errors.ts';
import { readText } from '../../shared/formats/read-text.ts';

export type KeyPath = (string | number)[];

export interface YamlFile {
  /** Every scalar in it is text, as typed. */
  data: unknown;
  /** The line of the key or item at `path`, or of its nearest parent. */
  lineOf(path: KeyPath): number;
  /** Whether the value is `null` or `~`, with no quotes. */
  isNull(path: KeyPath): boolean;
}

const MAX_NESTING = 32;
const MAX_ALIASES = 100;

/** The syntax tree, refused as soon as it passes a limit. */
function* boundedTokens(text: string, file: string | undefined, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let aliases = 0;
  let previous = '';
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The lexer sends U+001F ahead of a scalar's text.
    if (lexeme.startsWith('*') && previous !== '\x1f') aliases++;
    previous = lexeme;
    if (parser.stack.length > MAX_NESTING || aliases > MAX_ALIASES) {
      throw new UsageError(`The YAML passes a limit: ${MAX_NESTING} levels of nesting, ${MAX_ALIASES} aliases.`, {
        file,
        line: lines.linePos(parser.offset).line,
        remedy: 'Write the values out plainly.',
      });
    }
  }
  yield* parser.end();
}

/** The library's own check takes quadratic time. */
function repeatedKeys(document: Document): { message: string; offset: number }[] {
  const repeated: { message: string; offset: number }[] = [];
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value))
          repeated.push({ message: `"${key.value}" is given twice`, offset: key.range?.[0] ?? 0 });
        seen.add(key.value);
      }
    },
  });
  return repeated;
}

/** Where each key and item starts, by its path. */
function offsetsOf(node: unknown, path: KeyPath, offsets: Map<string, number>): Map<string, number> {
  const children = isMap(node)
    ? node.items.map(({ key, value }) => ({ step: String(key), mark: key, value }))
    : (isSeq(node) ? node.items : []).map((value, step) => ({ step, mark: value, value }));
  for (const { step, mark, value } of children) {
    if (isNode(mark) && mark.range) offsets.set(JSON.stringify([...path, step]), mark.range[0]);
    offsetsOf(value, [...path, step], offsets);
  }
  return offsets;
}

export function readYaml(file: string): YamlFile {
  return parseYaml(readText(file), file);
}

export function parseYaml(text: string, file?: string): YamlFile {
  const lines = new LineCounter();
  const composer = new Composer({ schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'silent' });
  const [document, ...more] = composer.compose(boundedTokens(text, file, lines), true, text.length);
  if (!document) return { data: null, lineOf: () => 1, isNull: () => false };

  const faults = [
    ...document.errors.slice(0, 1).map(({ message, pos }) => ({ message, offset: pos[0] })),
    ...repeatedKeys(document),
    ...more
      .filter(({ contents }) => isMap(contents))
      .map(({ range }) => ({ message: 'a second document starts', offset: range[0] })),
  ].map(
    ({ message, offset }): Problem => ({
      severity: 'error',
      message: `This is not valid YAML: ${message}.`,
      remedy: text.includes('\u00a0')
        ? 'The file holds no-break spaces, as text from a web page does. Replace them by spaces.'
        : 'Indent with spaces, and quote a value that holds ": " or " #", or "${…}" inside brackets.',
      file,
      line: lines.linePos(offset).line,
    }),
  );
  if (faults.length > 0) throw new ProfileErrors(faults);

  let offsets: Map<string, number> | undefined;
  const lineOf = (path: KeyPath): number => {
    offsets ??= offsetsOf(document.contents, [], new Map());
    const offset = offsets.get(JSON.stringify(path));
    if (offset !== undefined) return lines.linePos(offset).line;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };
  const isNull = (path: KeyPath) => {
    const node = document.getIn(path, true);
    return isScalar(node) && node.type === 'PLAIN' && /^(null|Null|NULL|~)$/.test(String(node.value));
  };
  try {
    return { data: document.toJS({ maxAliasCount: MAX_ALIASES }), lineOf, isNull };
  } catch (error) {
    const remedy = 'Write the values out plainly, and quote one that starts with "*".';
    throw new UsageError(`The YAML aliases cannot be resolved: ${messageOf(error)}.`, { file, line: 1, remedy });
  }
}
