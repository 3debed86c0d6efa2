// Just enough of GitHub's expressions to see what a matrix makes of a job's services.

type Context = Record<string, string>;

/** Takes the place of what only the CI service knows. */
export const UNKNOWN = '${UNKNOWN}';

const TOKEN = /'(?:[^']|'')*'|[\w.-]+|==|!=|&&|\|\||\S/g;
const DEEPEST = 16;

/** The runs of tokens between those of `separator` that are in no brackets. */
function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === separator && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

const isTrue = (value: string) => value !== '' && value !== 'false';

function called(name: string, [first = '', ...others]: string[]): string {
  const [text, part] = [first.toLowerCase(), (others[0] ?? '').toLowerCase()];
  if (name === 'format') return first.replace(/\{(\d+)\}/g, (_, index) => others[index] ?? '');
  if (first === UNKNOWN) return UNKNOWN;
  if (name === 'contains') return String(text.includes(part));
  return name === 'startswith' ? String(text.startsWith(part)) : UNKNOWN;
}

function evaluate(tokens: string[], context: Context, depth: number): string {
  if (depth > DEEPEST) return UNKNOWN;
  const inner = (part: string[]) => evaluate(part, context, depth + 1);
  const operands = (operator: string) => {
    const parts = split(tokens, operator);
    return parts.length > 1 ? parts.map(inner) : undefined;
  };
  // As in `inputs.version || '16'`, the default is what a push gets.
  const alternatives = operands('||');
  if (alternatives) return alternatives.find((value) => isTrue(value) && value !== UNKNOWN) ?? `${alternatives.at(-1)}`;
  const conditions = operands('&&');
  if (conditions) return conditions.find((value) => !isTrue(value)) ?? `${conditions.at(-1)}`;
  for (const operator of ['==', '!=']) {
    const sides = operands(operator);
    if (sides?.includes(UNKNOWN)) return UNKNOWN;
    if (sides) return String((sides[0]?.toLowerCase() === sides[1]?.toLowerCase()) === (operator === '=='));
  }

  const [first = '', second] = tokens;
  if (first === '(') return inner(tokens.slice(1, -1));
  if (second === '(') return called(first.toLowerCase(), split(tokens.slice(2, -1), ',').map(inner));
  if (second !== undefined) return UNKNOWN;
  if (first.startsWith("'")) return first.slice(1, -1).replaceAll("''", "'");
  if (/^(\d|true$|false$)/.test(first)) return first;
  if (first === 'null') return '';
  return Object.hasOwn(context, first) ? `${context[first]}` : UNKNOWN;
}

/** `context` has names such as `matrix.version`. */
export function withExpressionsFilled(text: string, context: Context): string {
  return text.replace(/\$\{\{(.*?)\}\}/gs, (_, expression: string) =>
    evaluate(expression.match(TOKEN) ?? [], context, 0),
  );
}
