import path from 'node:path';
import { type Location, type Problem, UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { collectProblems } from '../problems.ts';
import { newProfile, type Profile } from '../profile.ts';
import { assign, evaluateArguments, forgetChanged } from './groovy/evaluate.ts';
import { bodyOf, headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { findWord, sequences, spelling, type Token } from './groovy/tokens.ts';
import { spread } from './groovy/values.ts';
import { callbackWarning, readProfileBody } from './profile-body.ts';
import type { GradleProject } from './project.ts';
import { needsGroovy, openScript, type Script, skipStatement, textOf } from './script.ts';

/** What a fragment or a `build.gradle` declares. */
export interface Declarations {
  profiles: Map<string, Profile>;
  searchDirectories: string[];
  defaultProfile?: { name: string } & Location;
  /** Those that belong to no single profile. */
  problems: Problem[];
}

const WORDS = ['profiles', 'profileSearchDirectory', 'profileSearchDirectories', 'defaultProfile'];
const FACTORIES = ['create', 'maybeCreate', 'register', 'named', 'getByName'];
const PROFILE_WORDS = ['hibernateProperty', 'property', 'dependency', 'url', ...FACTORIES];

type Reader = (script: Script, statement: Statement, found: Declarations) => Promise<void> | void;

async function readEach(script: Script, statements: Statement[], found: Declarations, read: Reader): Promise<void> {
  for (const statement of statements) {
    await collectProblems(found.problems, { file: script.file, line: statement.line }, () =>
      read(script, statement, found),
    );
  }
}

/** A statement of `profiles { … }`: `NAME { … }` or `create('NAME') { … }`. */
const readProfile: Reader = async (script, statement, found) => {
  if (assign(statement, script.scope)) return;
  const { file, scope } = script;
  const { line } = statement;
  const made = statement.kind === 'call' && FACTORIES.includes(headOf(statement));
  const name = made ? textOf(script, line, evaluateArguments(statement.args, scope)[0]).text : headOf(statement);
  const body = made
    ? parseStatements(statement.closure ?? [])
    : statement.kind === 'call' && statement.path.length === 1 && bodyOf(statement);
  if (!body) return skipStatement(script, statement, PROFILE_WORDS);
  if (['all', 'each', 'configureEach'].includes(name))
    throw needsGroovy(script, line, `"${name}" changes every profile`);
  const profile = found.profiles.get(name) ?? newProfile(name, { file, line }, path.dirname(file), []);
  found.profiles.set(name, profile);
  await readProfileBody(script, body, profile);
};

/** A statement of `databases { … }`. */
const readSetting: Reader = async (script, statement, found) => {
  const { file, scope } = script;
  const { line } = statement;
  const head = headOf(statement);
  const warning = callbackWarning(script, statement);
  if (warning) return void found.problems.push(warning);
  if (statement.kind === 'other' || !WORDS.includes(head)) return skipStatement(script, statement, WORDS);
  if (head === 'profiles') return readEach(script, bodyOf(statement) ?? [], found, readProfile);
  for (const value of spread(evaluateArguments(statement.args, scope))) {
    const { text } = textOf(script, line, value);
    if (head === 'defaultProfile') {
      found.defaultProfile = { name: text, file, line };
      continue;
    }
    const directory = path.resolve(scope.project.projectDir, text);
    if (kindOf(directory) !== 'directory') {
      throw new UsageError(`The search directory ${text} does not exist.`, { file, line, remedy: 'Correct its path.' });
    }
    found.searchDirectories.push(directory);
  }
};

const readFragmentStatement: Reader = (script, statement, found) => {
  const head = headOf(statement);
  if (head === 'databases') return readEach(script, bodyOf(statement) ?? [], found, readSetting);
  if (head === 'buildscript') return undefined;
  return (head === 'profiles' ? readSetting : readProfile)(script, statement, found);
};

/** The plugin's `databases` block somewhere inside other code. Other plugins have blocks of that name too. */
function nestedBlock(tokens: Token[]): Token | undefined {
  for (const sequence of sequences(tokens)) {
    const block = sequence.find(
      (token, index) =>
        spelling(token) === 'databases' &&
        sequence[index + 1]?.kind === '{' &&
        findWord(sequence.slice(index + 1, index + 2), WORDS),
    );
    if (block) return block;
  }
  return undefined;
}

const readBuildStatement: Reader = (script, statement, found) => {
  const head = headOf(statement);
  const body = ['databases', 'allprojects', 'project', 'buildscript'].includes(head) ? bodyOf(statement) : undefined;
  if (body && head !== 'databases') return readEach(script, body, found, readBuildStatement);
  if (body && findWord(statement.tokens, WORDS)) return readEach(script, body, found, readSetting);
  const nested = nestedBlock(statement.tokens);
  if (nested) throw needsGroovy(script, nested.line, 'the "databases" block depends on the code around it');
  if (!assign(statement, script.scope)) forgetChanged(statement, script.scope);
  return undefined;
};

async function readDeclarations(file: string, open: () => Script | undefined, read: Reader): Promise<Declarations> {
  const found: Declarations = { profiles: new Map(), searchDirectories: [], problems: [] };
  await collectProblems(found.problems, { file }, async () => {
    const script = open();
    if (script) await readEach(script, script.statements, found, read);
  });
  return found;
}

export function readFragment(file: string, project: GradleProject): Promise<Declarations> {
  return readDeclarations(file, () => openScript(file, project), readFragmentStatement);
}

/** The `databases` block of a project's `build.gradle`. A file that has none is not parsed. */
export function readBuildGradle(project: GradleProject): Promise<Declarations> {
  const file = path.join(project.projectDir, 'build.gradle');
  const open = () => {
    const text = kindOf(file) ? readText(file) : '';
    const relevant = /\bdatabases\b/.test(text) && WORDS.some((word) => text.includes(word));
    return relevant ? openScript(file, project, text) : undefined;
  };
  return readDeclarations(file, open, readBuildStatement);
}
