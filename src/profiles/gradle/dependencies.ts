import { type Dependency, type Exclusion, formatDependency, requireDependency } from '../../artifacts/coordinates.ts';
import { type Location, UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { glob } from '../../shared/files/glob.ts';
import type { Profile } from '../profile.ts';
import { unsetProblem } from '../variables.ts';
import { assign } from './groovy/assignments.ts';
import { evaluate, evaluateArguments } from './groovy/evaluate.ts';
import { type Assignment, type Call, headOf, parseStatements } from './groovy/statements.ts';
import { splitAt, type Token } from './groovy/tokens.ts';
import { flatten, isTruthy, type Value } from './groovy/values.ts';
import { type Script, skipStatement, textOf } from './script.ts';

const EVERYTHING: Exclusion = { group: '*', artifact: '*' };
const WITHOUT_EFFECT = ['because', 'changing', 'force'];

/** What the closure after a dependency leaves out, by `exclude` and `transitive`. */
function readExclusions(script: Script, closure: Token[]): Exclusion[] {
  const exclusions: Exclusion[] = [];
  for (const statement of parseStatements(closure)) {
    const head = headOf(statement);
    const [value] = statement.kind === 'other' ? [] : evaluateArguments(statement.args, script.scope);
    const textOrAny = (item: Value | undefined) => (item ? textOf(script, statement.line, item).text : '*');
    if (head === 'exclude' && value?.type === 'map') {
      const { entries } = value;
      exclusions.push({ group: textOrAny(entries.get('group')), artifact: textOrAny(entries.get('module')) });
    } else if (head === 'transitive') {
      if (!isTruthy(textOf(script, statement.line, value))) exclusions.push(EVERYTHING);
    } else if (!WITHOUT_EFFECT.includes(head)) {
      skipStatement(script, statement, ['exclude', 'transitive']);
    }
  }
  return exclusions;
}

/** The notations in `jdbcDependency { "g:a:v" }`. */
function blockNotations(script: Script, closure: Token[]): Value[] {
  return parseStatements(closure)
    .filter((statement) => !assign(statement, script.scope))
    .flatMap(({ tokens }) => splitAt(tokens, ',').map((notation) => evaluate(notation, script.scope)));
}

/** What a call names, and what it leaves out of each. A closure that follows no argument holds the notations. */
function readCall(script: Script, call: Call | Assignment): { notations: Value[]; exclusions: Exclusion[] } {
  const closure = call.kind === 'call' ? call.closure : undefined;
  if (closure && call.args.length === 0) return { notations: flatten(blockNotations(script, closure)), exclusions: [] };
  const notations = flatten(evaluateArguments(call.args, script.scope));
  return { notations, exclusions: readExclusions(script, closure ?? []) };
}

async function addFiles({ paths, tree }: Value & { type: 'files' }, where: Location, profile: Profile): Promise<void> {
  if (tree) {
    const includes = tree.includes.length > 0 ? tree.includes : ['**/*.jar'];
    const patterns = [...includes, ...tree.excludes.map((pattern) => `!${pattern}`)];
    for (const directory of paths) profile.jars.push(...(await glob(directory, patterns)));
    return;
  }
  for (const file of paths) {
    profile.jars.push(file);
    if (kindOf(file)) continue;
    const message = `The driver file ${file} does not exist.`;
    const remedy = 'Put it there before set-up, or correct the path, which starts at the project directory.';
    profile.problems.push({ severity: 'warning', message, remedy, ...where });
  }
}

/** `'g:a:v'`, or `group: 'g', name: 'a', version: 'v'`. */
function dependencyOf(script: Script, line: number, notation: Value, profile: Profile): Dependency {
  const where = { file: script.file, line };
  const read = (value: Value | undefined) => {
    const { text, unset } = textOf(script, line, value);
    profile.unset.push(...unset.map((name) => unsetProblem(name, where)));
    return text;
  };
  if (notation.type !== 'map') return requireDependency(read(notation), where);

  const part = (key: string) => (notation.entries.has(key) ? read(notation.entries.get(key)) : '');
  const coordinate = formatDependency({
    group: part('group'),
    classifier: part('classifier'),
    extension: part('ext'),
    artifact: part('name'),
    version: part('version'),
  });
  const dependency = requireDependency(coordinate, where);
  if (part('transitive') === 'false') dependency.exclusions = [EVERYTHING];
  return dependency;
}

/** Adds what one `jdbcDependency` or `dependency` call names, in any of Gradle's notations. */
export async function addDependencies(script: Script, call: Call | Assignment, profile: Profile): Promise<void> {
  const where = { file: script.file, line: call.line };
  const { notations, exclusions } = readCall(script, call);
  if (notations.length === 0) {
    throw new UsageError(`"${headOf(call)}" names no driver.`, { ...where, remedy: "Add 'group:artifact:version'." });
  }
  for (const notation of notations) {
    if (notation.type === 'files') {
      await addFiles(notation, where, profile);
      continue;
    }
    const dependency = dependencyOf(script, call.line, notation, profile);
    if (exclusions.length > 0) dependency.exclusions = exclusions;
    profile.dependencies ??= [];
    profile.dependencies.push(dependency);
  }
}
