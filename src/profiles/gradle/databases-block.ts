import path from 'node:path';
import { type Location, type Problem, UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { collectProblems } from '../problems.ts';
import { newProfile, type Profile } from '../profile.ts';
import { assign, forgetChanged } from './groovy/assignments.ts';
import { evaluateArguments } from './groovy/evaluate.ts';
import { bodyOf, headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { findWord, sequences, spelling, type Token } from './groovy/tokens.ts';
import { flatten } from './groovy/values.ts';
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
const FOR_EVERY_PROFILE = ['all', 'each', 'configureEach'];
/** What these hold applies to the project as if it stood at the top. */
const ENCLOSING_BLOCKS = ['allprojects', 'project', 'buildscript'];

type Reader = (script: Script, statement: Statement, found: Declarations) => Promise<void>;

async function readEach(script: Script, statements: Statement[], found: Declarations, read: Reader): Promise<void> {
  for (const statement of statements) {
    await collectProblems(found.problems, { file: script.file, line: statement.line }, () =>
      read(script, statement, found),
    );
  }
}

/** The name and the statements of `NAME { … }` or `create('NAME') { … }`. */
function profileBlock(script: Script, statement: Statement): { name: string; body: Statement[] } | undefined {
  if (statement.kind !== 'call') return undefined;
  if (FACTORIES.includes(headOf(statement))) {
    const [name] = evaluateArguments(statement.args, script.scope);
    return { name: textOf(script, statement.line, name).text, body: parseStatements(statement.closure ?? []) };
  }
  const body = statement.path.length === 1 ? bodyOf(statement) : undefined;
  return body && { name: headOf(statement), body };
}

/** A statement of `profiles { … }`. */
async function readProfile(script: Script, statement: Statement, found: Declarations): Promise<void> {
  if (assign(statement, script.scope)) return;
  const block = profileBlock(script, statement);
  if (!block) return skipStatement(script, statement, PROFILE_WORDS);
  const { file } = script;
  const { line } = statement;
  const { name, body } = block;
  if (FOR_EVERY_PROFILE.includes(name)) throw needsGroovy(script, line, `"${name}" changes every profile`);
  const profile = found.profiles.get(name) ?? newProfile(name, { file, line }, path.dirname(file), []);
  found.profiles.set(name, profile);
  await readProfileBody(script, body, profile);
}

function searchDirectory({ file, scope }: Script, line: number, name: string): string {
  const directory = path.resolve(scope.project.projectDir, name);
  if (kindOf(directory) === 'directory') return directory;
  throw new UsageError(`The search directory ${name} does not exist.`, { file, line, remedy: 'Correct its path.' });
}

/** A statement of `databases { … }`. */
async function readSetting(script: Script, statement: Statement, found: Declarations): Promise<void> {
  const warning = callbackWarning(script, statement);
  if (warning) {
    found.problems.push(warning);
    return;
  }
  const head = headOf(statement);
  if (statement.kind === 'other' || !WORDS.includes(head)) return skipStatement(script, statement, WORDS);
  if (head === 'profiles') return readEach(script, bodyOf(statement) ?? [], found, readProfile);
  const { line } = statement;
  for (const value of flatten(evaluateArguments(statement.args, script.scope))) {
    const name = textOf(script, line, value).text;
    if (head === 'defaultProfile') found.defaultProfile = { name, file: script.file, line };
    else found.searchDirectories.push(searchDirectory(script, line, name));
  }
}

/** A fragment may start at any level: with `databases`, with `profiles`, or with a profile. */
async function readFragmentStatement(script: Script, statement: Statement, found: Declarations): Promise<void> {
  const head = headOf(statement);
  if (head === 'buildscript') return;
  if (head === 'databases') return readEach(script, bodyOf(statement) ?? [], found, readSetting);
  if (head === 'profiles') return readSetting(script, statement, found);
  return readProfile(script, statement, found);
}

/** The plugin's `databases` block somewhere inside other code. Other plugins have blocks of that name too. */
function nestedBlock(tokens: Token[]): Token | undefined {
  for (const sequence of sequences(tokens)) {
    for (const [index, token] of sequence.entries()) {
      const next = sequence[index + 1];
      if (spelling(token) === 'databases' && next?.kind === '{' && findWord(next.tokens, WORDS)) return token;
    }
  }
  return undefined;
}

async function readBuildStatement(script: Script, statement: Statement, found: Declarations): Promise<void> {
  const head = headOf(statement);
  const enclosed = ENCLOSING_BLOCKS.includes(head) ? bodyOf(statement) : undefined;
  if (enclosed) return readEach(script, enclosed, found, readBuildStatement);
  const settings = head === 'databases' ? bodyOf(statement) : undefined;
  if (settings && findWord(statement.tokens, WORDS)) return readEach(script, settings, found, readSetting);
  const nested = nestedBlock(statement.tokens);
  if (nested) throw needsGroovy(script, nested.line, 'the "databases" block depends on the code around it');
  if (!assign(statement, script.scope)) forgetChanged(statement, script.scope);
}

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
    const mayHaveBlock = /\bdatabases\b/.test(text) && WORDS.some((word) => text.includes(word));
    return mayHaveBlock ? openScript(file, project, text) : undefined;
  };
  return readDeclarations(file, open, readBuildStatement);
}
