// A connection as a project writes it, and what takes its place in a profile.

import type { WrittenConnection } from '../engines/ecosystem.ts';
import { ENGINE_NAMES, ENGINES, type EngineName } from '../engines/registry.ts';
import { ecosystemOf, engineIn, serves } from '../engines/words.ts';
import { ACCOUNT, ADDRESS, ITS_ACCOUNT, ITS_ADDRESS, ITS_DATABASE, PATH } from '../engines/written-urls.ts';
import { unquoted } from './habits/shell.ts';

export interface OwnUrl extends WrittenConnection {
  engine: EngineName;
  text: string;
  /** Unset: it is the engine's DSN. */
  scheme?: string;
}

const URL = new RegExp(`^(?<scheme>(?:jdbc:)?[a-z][\\w+-]*)://(?:${ACCOUNT})?${ADDRESS}/?${PATH}$`, 'i');
const FILE_SCHEMES = ENGINE_NAMES.filter((engine) => ecosystemOf(engine).hasFileUrls).join('|');
const FILE_URL = new RegExp(`^(?<scheme>(?:jdbc:)?(?:${FILE_SCHEMES})[\\w+]*):\\S+$`, 'i');

function parseDsn(text: string): OwnUrl | undefined {
  for (const engine of ENGINE_NAMES) {
    const parts = ecosystemOf(engine).dsn?.parse(text);
    if (parts) return { ...parts, engine, text };
  }
  return undefined;
}

export function parseOwnUrl(text: string): OwnUrl | undefined {
  const parts = (FILE_URL.exec(text) ?? URL.exec(text))?.groups;
  const engine = engineIn(parts?.scheme ?? '');
  return engine ? { ...parts, engine, text } : parseDsn(text);
}

export function isInMemory({ text }: OwnUrl): boolean {
  return /memory/.test(text);
}

/** A profile's URL under another scheme than its own. */
export function serverUrl(scheme: string, database = ITS_DATABASE): string {
  return `${scheme}://${ITS_ACCOUNT}@${ITS_ADDRESS}/${database}`;
}

/** A name such as `test_{}` is a pattern, from which the tests make databases of their own. */
function databaseInPlaceOf({ database = '' }: OwnUrl): string {
  const isPattern = /(?<!\$)\{|%[sd]/.test(database);
  return isPattern ? database.replaceAll('\\', '') : ITS_DATABASE;
}

/** The profile's connection, in the form, scheme and options of the project's own. `usual` serves where it has none. */
export function inPlaceOf(own: OwnUrl, engine: EngineName, usual = '${db.url}'): string {
  if (own.scheme?.startsWith('jdbc:')) return '${db.jdbc-url}';
  if (!serves(own.engine, engine)) return usual;
  if (!ENGINES[engine].container) {
    if (isInMemory(own)) return own.text;
    return own.text.startsWith(`${own.scheme}:///`)
      ? `${own.scheme}:///\${db.database}`
      : `${own.scheme}:\${db.database}`;
  }
  const query = own.query?.includes('$') ? '' : (own.query ?? '');
  const database = databaseInPlaceOf(own);
  if (!own.scheme) return ecosystemOf(own.engine).dsn?.write(database, query) ?? usual;
  const isOurs =
    own.scheme === (ENGINES[engine].connectionStrings?.scheme ?? engine) && database === ITS_DATABASE && !query;
  return isOurs ? '${db.url}' : serverUrl(own.scheme, database) + query;
}

/** A word of a command, with the profile's connection in place of the URL that it is, or that it has as an option's value. */
export function withProfilesUrl(word: string, engine: EngineName): string {
  const [, option = '', value = ''] = /^(-[\w-]+=)?(.*)$/s.exec(unquoted(word)) ?? [];
  const url = parseOwnUrl(value);
  return url ? option + inPlaceOf(url, engine) : word;
}
