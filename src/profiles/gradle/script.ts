import { UsageError } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { assign, forgetChanged } from './groovy/assignments.ts';
import { Scope } from './groovy/scope.ts';
import { headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { findWord, spelling, tokenize } from './groovy/tokens.ts';
import { type Text, type Value, whyNotText } from './groovy/values.ts';
import type { GradleProject } from './project.ts';

/** A Gradle file being read. */
export interface Script {
  file: string;
  scope: Scope;
  statements: Statement[];
}

export function openScript(file: string, project: GradleProject, text = readText(file)): Script {
  return { file, scope: new Scope(project), statements: parseStatements(tokenize(text, file)) };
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

const holdsClosure = ({ tokens }: Statement) => tokens.some((token) => token.kind === '{');

/** One of `words` inside code that we do not follow, which may or may not run it. */
function refuseHiddenWord(script: Script, statement: Statement, words: readonly string[]): void {
  const head = headOf(statement);
  if (head === 'buildscript') return;
  const onlyMentions = !holdsClosure(statement) && (statement.kind === 'assignment' || HARMLESS.includes(head));
  if (onlyMentions) return;
  const hidden = findWord(statement.tokens, [...words, 'apply', 'evaluate']);
  if (!hidden) return;
  forgetChanged(statement, script.scope);
  const cause = head === 'apply' ? '"apply" runs other code' : `"${spelling(hidden)}" depends on the code around it`;
  throw needsGroovy(script, hidden.line, cause);
}

/** A call such as `ulr 'x'`, which is probably one of `words`, misspelt. */
function refuseUnknownCall(script: Script, statement: Statement, words: readonly string[]): void {
  const head = headOf(statement);
  if (statement.kind !== 'call' || statement.path.length > 1 || HARMLESS.includes(head)) return;
  const declaresMethod = holdsClosure(statement) && statement.args[1]?.kind === '(';
  if (declaresMethod) return;
  throw new UsageError(`"${head}" is not known here.`, {
    file: script.file,
    line: statement.line,
    remedy: didYouMean(head, words) ?? `Use ${words.join(', ')}; or replace this definition by a profile.yml.`,
  });
}

/**
 * Deals with a statement that is none of a block's own `words`. Variables are followed, and code that cannot change
 * the profile is ignored. Anything that might change it is refused.
 */
export function skipStatement(script: Script, statement: Statement, words: readonly string[]): void {
  refuseHiddenWord(script, statement, words);
  if (assign(statement, script.scope)) return;
  forgetChanged(statement, script.scope);
  refuseUnknownCall(script, statement, words);
}
