import path from 'node:path';
import { UsageError } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import { kindOf, upTo } from '../../shared/files/fs.ts';
import { readProperties } from '../../shared/formats/properties.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { userHome } from '../../shared/processes/tools.ts';
import type { Environment } from '../../shared/settings.ts';
import { assign, forgetChanged } from './groovy/evaluate.ts';
import { Scope, type Surroundings } from './groovy/scope.ts';
import { headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { findWord, spelling, tokenize } from './groovy/tokens.ts';
import { type Text, textValue, type Value, whyNotText } from './groovy/values.ts';

const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];
export const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', ...SETTINGS_FILES];

/** A Gradle file being read. */
export interface Script {
  file: string;
  scope: Scope;
  statements: Statement[];
}

export function gradleUserHome(env: Environment): string {
  return env.GRADLE_USER_HOME || path.join(userHome(env), '.gradle');
}

/** What the Gradle files of the project at `projectDir` can see. Its properties are read when first asked for. */
export function surroundingsOf(root: string, projectDir: string, env: Environment): Surroundings {
  const directories = upTo(root, projectDir);
  const isBuildRoot = (directory: string) => SETTINGS_FILES.some((name) => kindOf(path.join(directory, name)));
  const read = (directory: string) => {
    const file = path.join(directory, 'gradle.properties');
    return new Map(kindOf(file) ? Object.entries(readProperties(readText(file), file)) : []);
  };
  let files: Map<string, string>[] | undefined;
  return {
    env,
    projectDir,
    rootDir: directories.find(isBuildRoot) ?? projectDir,
    property(name) {
      files ??= [gradleUserHome(env), ...directories].map(read);
      const personal = env[`ORG_GRADLE_PROJECT_${name}`] ?? files[0]?.get(name);
      if (personal !== undefined) return textValue(personal, { secrets: [personal] });
      const committed = files.find((properties) => properties.has(name))?.get(name);
      return committed === undefined ? undefined : textValue(committed);
    },
  };
}

export function openScript(file: string, surroundings: Surroundings, text = readText(file)): Script {
  return { file, scope: new Scope(surroundings), statements: parseStatements(tokenize(text, file)) };
}

/** The refusal of what only a run of Groovy could tell. */
export function needsGroovy({ file }: Script, line: number, cause: string): UsageError {
  return new UsageError(`This cannot be known without running Groovy: ${cause}.`, {
    file,
    line,
    remedy:
      'Write the value out, or replace this definition by a profile.yml such as: dependencies: ["group:artifact:${env.VERSION:-1.0}"]',
  });
}

export function textOf(script: Script, line: number, value: Value | undefined): Text {
  if (value?.type === 'text') return value;
  throw needsGroovy(script, line, value ? whyNotText(value) : 'a value is missing');
}

const HARMLESS = ['println', 'print', 'printf', 'logger', 'buildscript', 'plugins', 'System'];

/**
 * Deals with a statement that is none of a block's own `words`. Variables are followed, and code that cannot change
 * the profile is ignored. Anything that might change it is refused.
 */
export function skipStatement(script: Script, statement: Statement, words: readonly string[]): void {
  const head = headOf(statement);
  const holdsCode = statement.tokens.some((token) => token.kind === '{');
  const hidden = head === 'buildscript' ? undefined : findWord(statement.tokens, [...words, 'apply', 'evaluate']);
  if (hidden && (holdsCode || (statement.kind !== 'assignment' && !HARMLESS.includes(head)))) {
    forgetChanged(statement, script.scope);
    const cause = head === 'apply' ? '"apply" runs other code' : `"${spelling(hidden)}" depends on the code around it`;
    throw needsGroovy(script, hidden.line, cause);
  }
  if (assign(statement, script.scope)) return;
  forgetChanged(statement, script.scope);
  const declaresMethod = statement.kind === 'call' && holdsCode && statement.args[1]?.kind === '(';
  if (statement.kind === 'call' && statement.path.length === 1 && !HARMLESS.includes(head) && !declaresMethod) {
    throw new UsageError(`"${head}" is not known here.`, {
      file: script.file,
      line: statement.line,
      remedy: didYouMean(head, words) ?? `Use ${words.join(', ')}; or replace this definition by a profile.yml.`,
    });
  }
}
