import type { Problem } from '../../shared/errors/errors.ts';
import { collectProblems } from '../problems.ts';
import type { Profile } from '../profile.ts';
import { unsetProblem } from '../variables.ts';
import { addDependencies } from './dependencies.ts';
import { evaluateArguments } from './groovy/evaluate.ts';
import { type Assignment, type Call, headOf, type Statement } from './groovy/statements.ts';
import type { Value } from './groovy/values.ts';
import { type Script, skipStatement, textOf } from './script.ts';

const SHORTHANDS = new Map([
  ['dialect', 'hibernate.dialect'],
  ['driver', 'hibernate.connection.driver_class'],
  ['url', 'hibernate.connection.url'],
  ['username', 'hibernate.connection.username'],
  ['password', 'hibernate.connection.password'],
]);
const WORDS = ['hibernateProperty', 'hibernateProperties', 'property', 'dependency', ...SHORTHANDS.keys()];
const CALLBACKS = ['beforeTestTask', 'afterTestTask', 'beforeEachTest', 'afterEachTest'];

/** The warning for a Groovy callback; `undefined` for any other statement. */
export function callbackWarning({ file }: Script, statement: Statement): Problem | undefined {
  if (!CALLBACKS.includes(headOf(statement))) return undefined;
  return {
    severity: 'warning',
    message: `The Groovy callback "${headOf(statement)}" is not run.`,
    remedy: 'To run a command before or after the tests, use "hooks" in a profile.yml.',
    file,
    line: statement.line,
  };
}

/** `url 'x'`, `property 'key', 'x'` or `hibernateProperties key: 'x'`. */
function propertiesSetBy(script: Script, statement: Call | Assignment): [string, Value | undefined][] {
  const [first, second] = evaluateArguments(statement.args, script.scope);
  const key = SHORTHANDS.get(headOf(statement));
  if (key) return [[key, first]];
  if (first?.type === 'map') return [...first.entries];
  return [[textOf(script, statement.line, first).text, second]];
}

const isDeclaration = (statement: Statement) => statement.kind === 'assignment' && statement.declared;

async function readStatement(script: Script, statement: Statement, profile: Profile): Promise<void> {
  const warning = callbackWarning(script, statement);
  if (warning) {
    profile.problems.push(warning);
    return;
  }
  const head = headOf(statement);
  if (statement.kind === 'other' || isDeclaration(statement) || !WORDS.includes(head)) {
    return skipStatement(script, statement, WORDS);
  }
  if (head === 'dependency') return addDependencies(script, statement, profile);
  const { line } = statement;
  for (const [key, value] of propertiesSetBy(script, statement)) {
    const { text, secrets, unset } = textOf(script, line, value);
    profile.properties[key] = text;
    profile.secrets.push(...secrets);
    profile.unset.push(...unset.map((name) => unsetProblem(name, { file: script.file, line })));
  }
}

/** Reads the statements of `NAME { … }` into `profile`. A variable that they declare ends with the block. */
export async function readProfileBody(script: Script, body: Statement[], profile: Profile): Promise<void> {
  const { variables } = script.scope;
  const declared = body.filter(isDeclaration).map(headOf);
  const outerValues = new Map(declared.map((name) => [name, variables.get(name)]));
  for (const statement of body) {
    const where = { file: script.file, line: statement.line };
    await collectProblems(profile.problems, where, () => readStatement(script, statement, profile));
  }
  for (const [name, value] of outerValues) {
    if (value) variables.set(name, value);
    else variables.delete(name);
  }
}
