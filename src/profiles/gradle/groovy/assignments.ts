// What a statement does to the script's variables.

import { evaluate } from './evaluate.ts';
import type { Scope } from './scope.ts';
import { bodyOf, headOf, type Statement } from './statements.ts';
import { sequences, spelling, type Token } from './tokens.ts';
import { unknown } from './values.ts';

const CHANGING_OPERATORS = ['=', '+=', '-=', '*=', '/=', '?=', '<<', '++', '--'];
const SETTERS = ['ext', 'set', 'setProperty'];

/** `x = …` and the like. Any use of a list's or a map's members may change it too. */
function mayChange(name: string, next: Token | undefined, scope: Scope): boolean {
  if (CHANGING_OPERATORS.includes(spelling(next))) return true;
  const type = scope.variables.get(name)?.type;
  const isCollection = type === 'list' || type === 'map';
  return isCollection && (spelling(next) === '.' || next?.kind === '[');
}

/** The `x` of `ext['x']`, `set('x', …)` or `setProperty('x', …)`. */
function nameGivenToSetter(word: string, next: Token | undefined): string | undefined {
  if (!SETTERS.includes(word) || !next || !('tokens' in next)) return undefined;
  const [key] = next.tokens;
  if (key?.kind !== 'string') return undefined;
  const [name] = key.parts;
  return typeof name === 'string' ? name : undefined;
}

/** Forgets each variable that code which we do not follow may change. */
export function forgetChanged(statement: Statement, scope: Scope): void {
  const forget = (name: string) =>
    scope.variables.set(name, unknown(`"${name}" is set by the code at line ${statement.line}`));
  for (const tokens of sequences(statement.tokens)) {
    for (const [index, token] of tokens.entries()) {
      if (token.kind !== 'word') continue;
      const next = tokens[index + 1];
      if (mayChange(token.text, next, scope)) forget(token.text);
      const name = nameGivenToSetter(token.text, next);
      if (name !== undefined) forget(name);
    }
  }
}

/** Carries out a statement that sets variables (`def x = …`, `ext.x = …`, `ext { … }`); false for any other. */
export function assign(statement: Statement, scope: Scope): boolean {
  const head = headOf(statement);
  const body = ['ext', 'project', 'rootProject'].includes(head) ? bodyOf(statement) : undefined;
  if (body && head === 'ext') {
    for (const inner of body) {
      if (!assign(inner, scope)) forgetChanged(inner, scope);
    }
    return true;
  }
  if (body) return body.every((inner) => assign(inner, scope));
  if (statement.kind !== 'assignment' || statement.path.length > 1) return false;
  scope.variables.set(head, evaluate(statement.args, scope));
  return true;
}
