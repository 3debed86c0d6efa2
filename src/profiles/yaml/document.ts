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

interface SyntaxFault {
  message: string;
  offset: number;
}

/** The library's own check takes quadratic time. */
function repeatedKeys(document: Document): SyntaxFault[] {
  const repeated: SyntaxFault[] = [];
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          repeated.push({ message: `"${key.value}" is given twice`, offset: key.range?.[0] ?? 0 });
        }
        seen.add(key.value);
      }
    },
  });
  return repeated;
}

function syntaxFaults(document: Document, laterDocuments: Document.Parsed[]): SyntaxFault[] {
  const faults = repeatedKeys(document);
  // The parser's later errors follow from its first.
  const [error] = document.errors;
  if (error) faults.unshift({ message: error.message, offset: error.pos[0] });
  for (const { contents, range } of laterDocuments) {
    if (isMap(contents)) faults.push({ message: 'a second document starts', offset: range[0] });
  }
  return faults;
}

export function remedyForSyntax(text: string): string {
  if (text.includes('\u00a0')) {
    return 'The file holds no-break spaces, as text from a web page does. Replace them by spaces.';
  }
  return 'Indent with spaces, and quote a value that holds ": " or " #", or "${…}" inside brackets.';
}

/** What a map or a list holds. An entry starts at its key, and an item at itself. */
function childrenOf(node: unknown): { key: string | number; start: unknown; value: unknown }[] {
  if (isMap(node)) return node.items.map(({ key, value }) => ({ key: String(key), start: key, value }));
  if (isSeq(node)) return node.items.map((value, index) => ({ key: index, start: value, value }));
  return [];
}

/** Where each key and item starts, by its path. */
function offsetsOf(node: unknown, path: KeyPath, offsets: Map<string, number>): Map<string, number> {
  for (const { key, start, value } of childrenOf(node)) {
    if (isNode(start) && start.range) offsets.set(JSON.stringify([...path, key]), start.range[0]);
    offsetsOf(value, [...path, key], offsets);
  }
  return offsets;
}

export function readYaml(file: string): YamlFile {
  return parseYaml(readText(file), file);
}

export function parseYaml(text: string, file?: string): YamlFile {
  const lines = new LineCounter();
  const composer = new Composer({ schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'silent' });
  const [document, ...laterDocuments] = composer.compose(boundedTokens(text, file, lines), true, text.length);
  if (!document) return { data: null, lineOf: () => 1, isNull: () => false };

  const faults = syntaxFaults(document, laterDocuments);
  if (faults.length > 0) {
    const remedy = remedyForSyntax(text);
    const problemOf = ({ message, offset }: SyntaxFault): Problem => {
      const { line } = lines.linePos(offset);
      return { severity: 'error', message: `This is not valid YAML: ${message}.`, remedy, file, line };
    };
    throw new ProfileErrors(faults.map(problemOf));
  }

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
