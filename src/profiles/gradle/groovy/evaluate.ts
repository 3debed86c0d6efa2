import { callMethod } from './methods.ts';
import type { Scope } from './scope.ts';
import { MAX_NESTING, spelling, splitAt, type Token } from './tokens.ts';
import { concatenate, isTruthy, textValue, unknown, type Value, whyNotText } from './values.ts';

const NEEDS_GROOVY = unknown('the expression needs Groovy to run');

function evaluateToken(token: Token | undefined, scope: Scope): Value {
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
      const [map] = items;
      const isMap = spelling(token.tokens[1]) === ':';
      return isMap && map ? map : { type: 'list', items };
    }
    default:
      return NEEDS_GROOVY;
  }
}

/** Applies the members, indexes and calls that follow an operand: `.env['X'].trim()`. */
function applySuffixes(operand: Value, tokens: Token[], scope: Scope): Value {
  let value = operand;
  let at = 0;
  while (at < tokens.length) {
    const [token, name, args] = tokens.slice(at, at + 3);
    if (token?.kind === '[') {
      const index = evaluate(token.tokens, scope);
      value = index.type === 'text' ? scope.member(value, index.text) : unknown(whyNotText(index));
      at += 1;
      continue;
    }
    const isDot = ['.', '?.'].includes(spelling(token));
    if (!isDot || name?.kind !== 'word') return NEEDS_GROOVY;
    if (args?.kind === '(') {
      value = callMethod(value, name.text, evaluateArguments(args.tokens, scope), scope);
      at += 3;
    } else {
      value = scope.member(value, name.text);
      at += 2;
    }
  }
  return value;
}

function evaluateOperand(tokens: Token[], scope: Scope): Value {
  const [first, second] = tokens;
  const isNegativeNumber = spelling(first) === '-' && second?.kind === 'number' && tokens.length === 2;
  if (isNegativeNumber) return textValue(`-${second.text}`, { numeric: true });
  const isProjectsMethod = first?.kind === 'word' && second?.kind === '(';
  if (isProjectsMethod) {
    const result = callMethod(scope.lookUp('project'), first.text, evaluateArguments(second.tokens, scope), scope);
    return applySuffixes(result, tokens.slice(2), scope);
  }
  return applySuffixes(evaluateToken(first, scope), tokens.slice(1), scope);
}

/** `a + b`, for texts only. */
function evaluateSum(tokens: Token[], scope: Scope): Value {
  const operands = splitAt(tokens, '+').map((operand) => evaluateOperand(operand, scope));
  const [first = NEEDS_GROOVY] = operands;
  if (operands.length < 2) return first;
  const isArithmetic = first.type === 'text' && first.numeric;
  return isArithmetic ? NEEDS_GROOVY : concatenate(operands);
}

const indexOfOperator = (tokens: Token[], ...operators: string[]) =>
  tokens.findIndex((token) => operators.includes(spelling(token)));

/** The value of an expression, or an `unknown` that says why only Groovy could tell. */
export function evaluate(source: Token[], scope: Scope): Value {
  let tokens = source.filter((token) => token.kind !== 'newline');
  // Each round settles one `a ?: b` or `a ? b : c`, and goes on with the side that counts.
  for (let round = 0; round < MAX_NESTING; round++) {
    const at = indexOfOperator(tokens, '?', '?:');
    if (at < 0) return evaluateSum(tokens, scope);
    const condition = evaluateSum(tokens.slice(0, at), scope);
    if (condition.type === 'unknown') return condition;
    const rest = tokens.slice(at + 1);
    if (spelling(tokens[at]) === '?:') {
      if (isTruthy(condition)) return condition;
      tokens = rest;
      continue;
    }
    const colon = indexOfOperator(rest, '?', ':');
    if (spelling(rest[colon]) !== ':') return NEEDS_GROOVY;
    tokens = isTruthy(condition) ? rest.slice(0, colon) : rest.slice(colon + 1);
  }
  return NEEDS_GROOVY;
}

/** A call's arguments. As in Groovy, the named ones come first, as one map. */
export function evaluateArguments(tokens: Token[], scope: Scope): Value[] {
  const named = new Map<string, Value>();
  const positional: Value[] = [];
  for (const argument of splitAt(tokens, ',')) {
    const [name, colon] = argument;
    if (spelling(colon) !== ':') {
      positional.push(evaluate(argument, scope));
      continue;
    }
    const key = name?.kind === 'word' ? textValue(name.text) : evaluateToken(name, scope);
    if (key.type !== 'text') return [unknown(whyNotText(key))];
    named.set(key.text, evaluate(argument.slice(2), scope));
  }
  return named.size > 0 ? [{ type: 'map', entries: named }, ...positional] : positional;
}
