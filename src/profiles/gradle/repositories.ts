import path from 'node:path';
import { parseRepository, type Repository } from '../../artifacts/coordinates.ts';
import { evaluateArguments } from './groovy/evaluate.ts';
import { bodyOf, headOf, parseStatements, type Statement } from './groovy/statements.ts';
import { spread, type Value } from './groovy/values.ts';
import { needsGroovy, type Script, textOf } from './script.ts';

/** What a repository's named arguments and its closure set, with `credentials { … }` opened. */
function settingsOf(script: Script, statement: Statement, settings = new Map<string, Value[]>()) {
  if (statement.kind !== 'call') return settings;
  const [first] = evaluateArguments(statement.args, script.scope);
  if (first?.type === 'map') for (const [key, value] of first.entries) settings.set(key, [value]);
  else if (first && headOf(statement) === 'maven') settings.set('url', [first]);
  for (const inner of parseStatements(statement.closure ?? [])) {
    if (inner.kind === 'other') continue;
    const key = headOf(inner).replace('setUrl', 'url').replace(/^dir$/, 'dirs');
    if (key === 'credentials') settingsOf(script, inner, settings);
    else settings.set(key, [...(settings.get(key) ?? []), ...evaluateArguments(inner.args, script.scope)]);
  }
  return settings;
}

/** One entry of a `repositories { … }` block; `undefined` for a kind that holds no JDBC drivers. */
export function readRepository(script: Script, statement: Statement): Repository | undefined {
  const { file, scope } = script;
  const { line } = statement;
  const settings = settingsOf(script, statement);
  const optional = (key: string) => {
    const value = settings.get(key)?.at(-1);
    return value?.type === 'text' && value.unset.length === 0 ? value.text : undefined;
  };
  switch (headOf(statement)) {
    case 'mavenCentral':
    case 'jcenter':
      return { kind: 'central' };
    case 'mavenLocal':
      return { kind: 'local' };
    case 'flatDir': {
      const names = spread(settings.get('dirs') ?? []).map((value) => textOf(script, line, value).text);
      return { kind: 'flat', directories: names.map((name) => path.resolve(scope.project.projectDir, name)) };
    }
    case 'maven':
    case 'mavenRepo': {
      const url = textOf(script, line, settings.get('url')?.at(-1));
      if (url.unset.length > 0) return undefined;
      const [id, username, password] = [optional('name'), optional('username'), optional('password')];
      const repository = parseRepository(url.text, scope.project.projectDir, { file, line });
      return { ...repository, ...(id && { id }), ...(username && { username, password }) };
    }
    case '':
      throw needsGroovy(script, line, 'a repository depends on the code around it');
    default:
      return undefined;
  }
}

export function readRepositories(script: Script, block: Statement): Repository[] {
  return (bodyOf(block) ?? []).flatMap((statement) => readRepository(script, statement) ?? []);
}
