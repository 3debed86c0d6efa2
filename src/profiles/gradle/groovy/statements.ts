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
const KEYWORDS = [...HEADERS, ...'switch try do return throw assert import class def final static new var'.split(' ')];
const MODIFIERS = ['public', 'protected', 'private', 'abstract', 'strictfp'];
const TYPE_KEYWORDS = ['interface', 'enum', 'trait'];
const CONTINUATIONS = ['.', '?.', '?:', '?', ':', '&&', '||', 'else', 'catch', 'finally'];

function continues(tokens: Token[], next: Token | undefined): boolean {
  const last = tokens.at(-1);
  if (!last) return false;
  if (last.kind === 'operator') return !['++', '--', '*', '>'].includes(last.text);
  if (spelling(last) === 'else' || (last.kind === '(' && HEADERS.includes(spelling(tokens.at(-2))))) return true;
  return next?.kind === '{' || CONTINUATIONS.includes(spelling(next));
}

function literalName(token: Token | undefined): string | undefined {
  if (token?.kind === 'word') return token.text;
  const [only, ...more] = token?.kind === 'string' ? token.parts : [];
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

function classify(tokens: Token[]): Statement {
  const base = { line: tokens[0]?.line ?? 0, tokens };
  const equals = tokens.findIndex((token) => spelling(token) === '=');
  const target = tokens.slice(0, Math.max(equals, 0));
  if (equals > 1 && target.every((token) => token.kind === 'word')) {
    return {
      ...base,
      kind: 'assignment',
      path: [spelling(target.at(-1))],
      declared: true,
      args: tokens.slice(equals + 1),
    };
  }
  const { path, rest } = leadingPath(tokens);
  const [first] = rest;
  const isKeyword = [...KEYWORDS, ...MODIFIERS, ...TYPE_KEYWORDS].includes(spelling(tokens[0]));
  if (!first || path.length === 0 || isKeyword) return { ...base, kind: 'other' };
  if (spelling(first) === '=') return { ...base, kind: 'assignment', path, declared: false, args: rest.slice(1) };
  if (first.kind === 'operator' || first.kind === '[') return { ...base, kind: 'other' };

  const last = rest.at(-1);
  const closure = last?.kind === '{' ? last.tokens : undefined;
  const args = closure ? rest.slice(0, -1) : rest;
  if (first.kind !== '(') return { ...base, kind: 'call', path, args, closure };
  if (args.length > 1) return { ...base, kind: 'other' };
  const inner = first.tokens.at(-1);
  return inner?.kind === '{' && !closure
    ? { ...base, kind: 'call', path, args: first.tokens.slice(0, -1), closure: inner.tokens }
    : { ...base, kind: 'call', path, args: first.tokens, closure };
}

/** The statements of a script or closure. */
export function parseStatements(tokens: Token[]): Statement[] {
  const compact = tokens.filter((token, index) => token.kind !== 'newline' || tokens[index + 1]?.kind !== 'newline');
  const statements: Statement[] = [];
  let current: Token[] = [];
  for (const [index, token] of compact.entries()) {
    const separator = token.kind === 'newline' || spelling(token) === ';';
    if (!separator) current.push(token);
    else if (current.length > 0 && !(token.kind === 'newline' && continues(current, compact[index + 1]))) {
      statements.push(classify(current));
      current = [];
    }
  }
  return current.length > 0 ? [...statements, classify(current)] : statements;
}

/** The first name of a call or assignment, and `''` for any other statement. */
export function headOf(statement: Statement): string {
  return statement.kind === 'other' ? '' : (statement.path[0] ?? '');
}

/** The statements inside `name { … }`, where `name.x …` counts as `name { x … }`. `undefined` for another shape. */
export function bodyOf(statement: Statement): Statement[] | undefined {
  if (statement.kind === 'other') return undefined;
  if (statement.path.length > 1) return [{ ...statement, path: statement.path.slice(1) }];
  return statement.kind === 'call' && statement.closure && statement.args.length === 0
    ? parseStatements(statement.closure)
    : undefined;
}
