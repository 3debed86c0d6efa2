import path from 'node:path';
import { parseRepository, type Repository } from '../../artifacts/coordinates.ts';
import { evaluateArguments } from './groovy/evaluate.ts';
import { headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { flatten, type Value } from './groovy/values.ts';
import { needsGroovy, type Script, textOf } from './script.ts';

/** Each with all the values that it was given. */
type RepositorySettings = Map<string, Value[]>;

const SYNONYMS = new Map([
  ['setUrl', 'url'],
  ['dir', 'dirs'],
]);

/** Adds what a repository's arguments and its closure set, with `credentials { … }` opened. */
function readSettings(script: Script, statement: Statement, settings: RepositorySettings): void {
  if (statement.kind !== 'call') return;
  const [first] = evaluateArguments(statement.args, script.scope);
  if (first?.type === 'map') {
    for (const [key, value] of first.entries) settings.set(key, [value]);
  } else if (first && headOf(statement) === 'maven') {
    settings.set('url', [first]);
  }
  for (const inner of parseStatements(statement.closure ?? [])) {
    if (inner.kind === 'other') continue;
    const key = SYNONYMS.get(headOf(inner)) ?? headOf(inner);
    if (key === 'credentials') readSettings(script, inner, settings);
    else settings.set(key, [...(settings.get(key) ?? []), ...evaluateArguments(inner.args, script.scope)]);
  }
}

function flatRepository(script: Script, line: number, settings: RepositorySettings): Repository {
  const names = flatten(settings.get('dirs') ?? []).map((value) => textOf(script, line, value).text);
  return { kind: 'flat', directories: names.map((name) => path.resolve(script.scope.project.projectDir, name)) };
}

/** `undefined` where its URL needs a variable that is not set. */
function mavenRepository(script: Script, line: number, settings: RepositorySettings): Repository | undefined {
  const knownText = (key: string) => {
    const value = settings.get(key)?.at(-1);
    return value?.type === 'text' && value.unset.length === 0 ? value.text : undefined;
  };
  const url = textOf(script, line, settings.get('url')?.at(-1));
  if (url.unset.length > 0) return undefined;
  const repository = parseRepository(url.text, script.scope.project.projectDir, { file: script.file, line });
  if (repository.kind !== 'maven') return repository;
  const id = knownText('name');
  if (id) repository.id = id;
  const username = knownText('username');
  if (username) {
    repository.username = username;
    repository.password = knownText('password');
  }
  return repository;
}

/** One entry of a `repositories { … }` block; `undefined` for a kind that holds no JDBC drivers. */
export function readRepository(script: Script, statement: Statement): Repository | undefined {
  const settings: RepositorySettings = new Map();
  readSettings(script, statement, settings);
  switch (headOf(statement)) {
    case 'mavenCentral':
    case 'jcenter':
      return { kind: 'central' };
    case 'mavenLocal':
      return { kind: 'local' };
    case 'flatDir':
      return flatRepository(script, statement.line, settings);
    case 'maven':
    case 'mavenRepo':
      return mavenRepository(script, statement.line, settings);
    case '':
      throw needsGroovy(script, statement.line, 'a repository depends on the code around it');
    default:
      return undefined;
  }
}
