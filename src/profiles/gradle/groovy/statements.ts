import { MAX_NESTING, spelling, type Token } from './tokens.ts';

interface Base {
  line: number;
  tokens: Token[];
}

/** `a.b x, y`, `a.b(x, y)` or either with a closure. */
export interface Call extends Base {
  kind: 'call';
  path: string[];
  args: Token[];
  closure?: Token[];
}

/** `a.b = x`, also after `def` or a type. */
export interface Assignment extends Base {
  kind: 'assignment';
  path: string[];
  declared: boolean;
  args: Token[];
}

/** Anything else: a condition, a loop, a method, a bare expression. */
export interface Other extends Base {
  kind: 'other';
}

export type Statement = Call | Assignment | Other;

const HEADERS = ['if', 'for', 'while'];
const KEYWORDS = [
  ...HEADERS,
  ...'switch try do return throw assert import new'.split(' '),
  ...'class interface enum trait def var'.split(' '),
  ...'public protected private abstract final static strictfp'.split(' '),
];
/** A line may end in one of these, as `import a.*` and `List<String>` do. */
const CLOSING_OPERATORS = ['++', '--', '*', '>'];
const CONTINUATIONS = ['.', '?.', '?:', '?', ':', '&&', '||', 'else', 'catch', 'finally'];

/** Whether the statement that `tokens` have begun goes on after a line end. */
function continues(tokens: Token[], next: Token | undefined): boolean {
  const last = tokens.at(-1);
  if (!last) return false;
  if (last.kind === 'operator') return !CLOSING_OPERATORS.includes(last.text);
  const endsInHeader = last.kind === '(' && HEADERS.includes(spelling(tokens.at(-2)));
  if (endsInHeader || spelling(last) === 'else') return true;
  return next?.kind === '{' || CONTINUATIONS.includes(spelling(next));
}

function literalName(token: Token | undefined): string | undefined {
  if (token?.kind === 'word') return token.text;
  if (token?.kind !== 'string') return undefined;
  const [only, ...more] = token.parts;
  return typeof only === 'string' && more.length === 0 ? only : undefined;
}

/** The dotted name that `tokens` start with, and the tokens after it. */
function leadingPath(tokens: Token[]): { path: string[]; rest: Token[] } {
  const path: string[] = [];
  let at = -1;
  do {
    const name = literalName(tokens[at + 1]);
    if (name === undefined) break;
    path.push(name);
    at += 2;
  } while (spelling(tokens[at]) === '.' && path.length < MAX_NESTING);
  return { path, rest: tokens.slice(Math.max(at, 0)) };
}

/** `def x = …` or `String x = …`. */
function asDeclaration(base: Base): Assignment | undefined {
  const { tokens } = base;
  const equals = tokens.findIndex((token) => spelling(token) === '=');
  if (equals < 2 || !tokens.slice(0, equals).every((token) => token.kind === 'word')) return undefined;
  const name = spelling(tokens[equals - 1]);
  return { ...base, kind: 'assignment', path: [name], declared: true, args: tokens.slice(equals + 1) };
}

function splitOffClosure(tokens: Token[]): Pick<Call, 'args' | 'closure'> {
  const last = tokens.at(-1);
  return last?.kind === '{' ? { args: tokens.slice(0, -1), closure: last.tokens } : { args: tokens };
}

/** What follows a method's name, if it is only its arguments. The closure may be inside the parentheses, or after them. */
function callArguments(tokens: Token[]): Pick<Call, 'args' | 'closure'> | undefined {
  const [first] = tokens;
  if (!first || first.kind === 'operator' || first.kind === '[') return undefined;
  const { args, closure } = splitOffClosure(tokens);
  if (first.kind !== '(') return { args, closure };
  if (args.length > 1) return undefined;
  return closure ? { args: first.tokens, closure } : splitOffClosure(first.tokens);
}

function classify(tokens: Token[]): Statement {
  const base = { line: tokens[0]?.line ?? 0, tokens };
  const declaration = asDeclaration(base);
  if (declaration) return declaration;
  const { path, rest } = leadingPath(tokens);
  if (path.length === 0 || KEYWORDS.includes(spelling(tokens[0]))) return { ...base, kind: 'other' };
  if (spelling(rest[0]) === '=') return { ...base, kind: 'assignment', path, declared: false, args: rest.slice(1) };
  const call = callArguments(rest);
  return call ? { ...base, kind: 'call', path, ...call } : { ...base, kind: 'other' };
}

/** The statements of a script or closure. */
export function parseStatements(source: Token[]): Statement[] {
  const isBeforeBlankLine = (token: Token, index: number) =>
    token.kind === 'newline' && source[index + 1]?.kind === 'newline';
  const tokens = source.filter((token, index) => !isBeforeBlankLine(token, index));
  const statements: Statement[] = [];
  let current: Token[] = [];
  const endStatement = () => {
    if (current.length > 0) statements.push(classify(current));
    current = [];
  };
  for (const [index, token] of tokens.entries()) {
    if (spelling(token) === ';') endStatement();
    else if (token.kind !== 'newline') current.push(token);
    else if (!continues(current, tokens[index + 1])) endStatement();
  }
  endStatement();
  return statements;
}

/** The first name of a call or assignment, and `''` for any other statement. */
export function headOf(statement: Statement): string {
  return statement.kind === 'other' ? '' : (statement.path[0] ?? '');
}

/** The statements inside `name { … }`, where `name.x …` counts as `name { x … }`. `undefined` for another shape. */
export function bodyOf(statement: Statement): Statement[] | undefined {
  if (statement.kind === 'other') return undefined;
  if (statement.path.length > 1) return [{ ...statement, path: statement.path.slice(1) }];
  if (statement.kind !== 'call' || !statement.closure || statement.args.length > 0) return undefined;
  return parseStatements(statement.closure);
}
