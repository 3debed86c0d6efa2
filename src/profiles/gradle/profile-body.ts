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

function propertiesSetBy(script: Script, statement: Call | Assignment): [string, Value | undefined][] {
  const [first, second] = evaluateArguments(statement.args, script.scope);
  const key = SHORTHANDS.get(headOf(statement));
  if (key) return [[key, first]];
  return first?.type === 'map' ? [...first.entries] : [[textOf(script, statement.line, first).text, second]];
}

/** Reads the statements of `NAME { … }` into `profile`. */
export async function readProfileBody(script: Script, body: Statement[], profile: Profile): Promise<void> {
  const outer = new Map(
    body.flatMap((statement) => {
      const name = headOf(statement);
      return statement.kind === 'assignment' && statement.declared
        ? [[name, script.scope.variables.get(name)] as const]
        : [];
    }),
  );
  for (const statement of body) {
    const where = { file: script.file, line: statement.line };
    await collectProblems(profile.problems, where, async () => {
      const warning = callbackWarning(script, statement);
      if (warning) return void profile.problems.push(warning);
      const declares = statement.kind === 'assignment' && statement.declared;
      if (statement.kind === 'other' || declares || !WORDS.includes(headOf(statement))) {
        return skipStatement(script, statement, WORDS);
      }
      if (headOf(statement) === 'dependency') return addDependencies(script, statement, profile);
      for (const [key, value] of propertiesSetBy(script, statement)) {
        const { text, secrets, unset } = textOf(script, statement.line, value);
        profile.properties[key] = text;
        profile.secrets.push(...secrets);
        profile.unset.push(...unset.map((name) => unsetProblem(name, where)));
      }
    });
  }
  for (const [name, value] of outer) {
    if (value) script.scope.variables.set(name, value);
    else script.scope.variables.delete(name);
  }
}
