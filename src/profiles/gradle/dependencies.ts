import { type Dependency, requireDependency } from '../../artifacts/coordinates.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { glob } from '../../shared/files/glob.ts';
import type { Profile } from '../profile.ts';
import { unsetProblem } from '../variables.ts';
import { assign, evaluate, evaluateArguments } from './groovy/evaluate.ts';
import { type Assignment, type Call, headOf, parseStatements } from './groovy/statements.ts';
import { splitAt, type Token } from './groovy/tokens.ts';
import { isTruthy, spread, type Value } from './groovy/values.ts';
import { type Script, skipStatement, textOf } from './script.ts';

type Tuning = Pick<Dependency, 'exclusions'>;
const EVERYTHING = { group: '*', artifact: '*' };

/** What the closure after a dependency says: `exclude` and `transitive`. */
function readTuning(script: Script, closure: Token[]): Tuning {
  const exclusions: NonNullable<Tuning['exclusions']> = [];
  for (const statement of parseStatements(closure)) {
    const head = headOf(statement);
    const [value] = statement.kind === 'other' ? [] : evaluateArguments(statement.args, script.scope);
    const part = (item: Value | undefined) => (item ? textOf(script, statement.line, item).text : '*');
    if (head === 'exclude' && value?.type === 'map') {
      exclusions.push({ group: part(value.entries.get('group')), artifact: part(value.entries.get('module')) });
    } else if (head === 'transitive') {
      if (!isTruthy(textOf(script, statement.line, value))) exclusions.push(EVERYTHING);
    } else if (!['because', 'changing', 'force'].includes(head))
      skipStatement(script, statement, ['exclude', 'transitive']);
  }
  return exclusions.length > 0 ? { exclusions } : {};
}

/** The notations in `jdbcDependency { "g:a:v" }`. */
function blockNotations(script: Script, closure: Token[]): Value[] {
  return parseStatements(closure)
    .filter((statement) => !assign(statement, script.scope))
    .flatMap(({ tokens }) => splitAt(tokens, ',').map((notation) => evaluate(notation, script.scope)));
}

async function addFiles(script: Script, line: number, value: Value & { type: 'files' }, profile: Profile) {
  for (const file of value.paths) {
    if (value.tree) {
      const { includes, excludes } = value.tree;
      const patterns = [...(includes.length > 0 ? includes : ['**/*.jar']), ...excludes.map((name) => `!${name}`)];
      profile.jars.push(...(await glob(file, patterns)));
      continue;
    }
    profile.jars.push(file);
    if (!kindOf(file)) {
      const message = `The driver file ${file} does not exist.`;
      const remedy = 'Put it there before set-up, or correct the path, which starts at the project directory.';
      profile.problems.push({ severity: 'warning', message, remedy, file: script.file, line });
    }
  }
}

/** Adds what one `jdbcDependency` or `dependency` call names, in any of Gradle's notations. */
export async function addDependencies(script: Script, call: Call | Assignment, profile: Profile): Promise<void> {
  const { line } = call;
  const where = { file: script.file, line };
  const closure = call.kind === 'call' ? call.closure : undefined;
  const blockForm = closure && call.args.length === 0;
  const notations = spread(blockForm ? blockNotations(script, closure) : evaluateArguments(call.args, script.scope));
  const tuning = closure && !blockForm ? readTuning(script, closure) : {};
  if (notations.length === 0) {
    throw new UsageError(`"${headOf(call)}" names no driver.`, { ...where, remedy: "Add 'group:artifact:version'." });
  }
  const text = (value: Value | undefined) => {
    const found = textOf(script, line, value);
    profile.unset.push(...found.unset.map((name) => unsetProblem(name, where)));
    return found.text;
  };
  const fromMap = (entries: Map<string, Value>): Dependency => {
    const part = (key: string) => (entries.has(key) ? text(entries.get(key)) : '');
    const [group, classifier, extension] = [part('group'), part('classifier'), part('ext')];
    const suffix = `${classifier && `:${classifier}`}${extension && `@${extension}`}`;
    const dependency = requireDependency(`${group}:${part('name')}:${part('version')}${suffix}`, where);
    return part('transitive') === 'false' ? { ...dependency, exclusions: [EVERYTHING] } : dependency;
  };
  for (const notation of notations) {
    if (notation.type === 'files') {
      await addFiles(script, line, notation, profile);
    } else {
      const dependency = notation.type === 'map' ? fromMap(notation.entries) : requireDependency(text(notation), where);
      profile.dependencies ??= [];
      profile.dependencies.push({ ...dependency, ...tuning });
    }
  }
}
