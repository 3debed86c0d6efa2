import type { Scope } from './scope.ts';
import { bodyOf, headOf, type Statement } from './statements.ts';
import { MAX_NESTING, sequences, spelling, splitAt, type Token } from './tokens.ts';
import { concatenate, isTruthy, textValue, unknown, type Value, whyNotText } from './values.ts';

const NEEDS_GROOVY = unknown('the expression needs Groovy to run');

function primary(token: Token | undefined, scope: Scope): Value {
  switch (token?.kind) {
    case 'string':
      return concatenate(
        token.parts.map((part) => (typeof part === 'string' ? textValue(part) : evaluate(part, scope))),
      );
    case 'number':
      return textValue(token.text, { numeric: true, falsy: Number(token.text) === 0 });
    case 'word':
      return scope.lookUp(token.text);
    case '(':
      return evaluate(token.tokens, scope);
    case '[': {
      const items = evaluateArguments(token.tokens, scope);
      return spelling(token.tokens[1]) === ':' && items[0] ? items[0] : { type: 'list', items };
    }
    default:
      return NEEDS_GROOVY;
  }
}

/** An operand with its members, indexes and calls: `System.env['X'].trim()`. */
function chain(tokens: Token[], scope: Scope): Value {
  const [first, second] = tokens;
  if (spelling(first) === '-' && second?.kind === 'number' && tokens.length === 2) {
    return textValue(`-${second.text}`, { numeric: true });
  }
  const called = first?.kind === 'word' && second?.kind === '(';
  let value = called
    ? scope.call(scope.lookUp('project'), first.text, evaluateArguments(second.tokens, scope))
    : primary(first, scope);
  for (let at = called ? 2 : 1; at < tokens.length; ) {
    const [token, name, args] = tokens.slice(at, at + 3);
    if (token?.kind === '[') {
      const index = evaluate(token.tokens, scope);
      value = index.type === 'text' ? scope.member(value, index.text) : unknown(whyNotText(index));
      at += 1;
    } else if (!['.', '?.'].includes(spelling(token)) || name?.kind !== 'word') {
      return NEEDS_GROOVY;
    } else if (args?.kind === '(') {
      value = scope.call(value, name.text, evaluateArguments(args.tokens, scope));
      at += 3;
    } else {
      value = scope.member(value, name.text);
      at += 2;
    }
  }
  return value;
}

function sum(tokens: Token[], scope: Scope): Value {
  const operands = splitAt(tokens, '+').map((operand) => chain(operand, scope));
  const [first = NEEDS_GROOVY] = operands;
  if (operands.length < 2) return first;
  return first.type === 'text' && first.numeric ? NEEDS_GROOVY : concatenate(operands);
}

/** The value of an expression, or an `unknown` that says why only Groovy could tell. */
export function evaluate(source: Token[], scope: Scope): Value {
  let tokens = source.filter((token) => token.kind !== 'newline');
  for (let step = 0; step < MAX_NESTING; step++) {
    const at = tokens.findIndex((token) => ['?', '?:'].includes(spelling(token)));
    if (at < 0) return sum(tokens, scope);
    const condition = sum(tokens.slice(0, at), scope);
    if (condition.type === 'unknown') return condition;
    const rest = tokens.slice(at + 1);
    if (spelling(tokens[at]) === '?:') {
      if (isTruthy(condition)) return condition;
      tokens = rest;
    } else {
      const colon = rest.findIndex((token) => ['?', ':'].includes(spelling(token)));
      if (spelling(rest[colon]) !== ':') break;
      tokens = isTruthy(condition) ? rest.slice(0, colon) : rest.slice(colon + 1);
    }
  }
  return NEEDS_GROOVY;
}

/** A call's arguments. As in Groovy, the named ones come first, as one map. */
export function evaluateArguments(tokens: Token[], scope: Scope): Value[] {
  const entries = new Map<string, Value>();
  const values: Value[] = [];
  for (const argument of splitAt(tokens, ',')) {
    const [name] = argument;
    if (spelling(argument[1]) === ':') {
      const key = name?.kind === 'word' ? textValue(name.text) : primary(name, scope);
      if (key.type !== 'text') return [unknown(whyNotText(key))];
      entries.set(key.text, evaluate(argument.slice(2), scope));
    } else values.push(evaluate(argument, scope));
  }
  return entries.size > 0 ? [{ type: 'map', entries }, ...values] : values;
}

/** Forgets each variable that code which we do not follow may change. */
export function forgetChanged(statement: Statement, scope: Scope): void {
  const changed = (name: string) =>
    scope.variables.set(name, unknown(`"${name}" is set by the code at line ${statement.line}`));
  for (const tokens of sequences(statement.tokens)) {
    for (const [index, token] of tokens.entries()) {
      if (token.kind !== 'word') continue;
      const next = tokens[index + 1];
      const type = scope.variables.get(token.text)?.type;
      const assigned = /^(?:[-+*/?]?=|<<|\+\+|--)$/.test(spelling(next));
      if (assigned || ((type === 'list' || type === 'map') && (spelling(next) === '.' || next?.kind === '['))) {
        changed(token.text);
      }
      const [key] = next && 'tokens' in next && ['ext', 'set', 'setProperty'].includes(token.text) ? next.tokens : [];
      if (key?.kind === 'string' && typeof key.parts[0] === 'string') changed(key.parts[0]);
    }
  }
}

/** Carries out a statement that sets variables (`def x = …`, `ext.x = …`, `ext { … }`); false for any other. */
export function assign(statement: Statement, scope: Scope): boolean {
  const body = ['ext', 'project', 'rootProject'].includes(headOf(statement)) ? bodyOf(statement) : undefined;
  if (body) {
    if (headOf(statement) !== 'ext') return body.every((inner) => assign(inner, scope));
    for (const inner of body) if (!assign(inner, scope)) forgetChanged(inner, scope);
    return true;
  }
  if (statement.kind !== 'assignment' || statement.path.length > 1) return false;
  scope.variables.set(headOf(statement), evaluate(statement.args, scope));
  return true;
}
