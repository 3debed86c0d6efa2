// A connection as a project writes it, and what takes its place in a profile.

import { ENGINES, type EngineName } from '../engines/registry.ts';
import { engineIn, serves } from '../engines/words.ts';
import { unquoted } from './habits/shell.ts';

export interface OwnUrl {
  engine: EngineName;
  text: string;
  /** Unset: it is a DSN of one of Go's drivers. */
  scheme?: string;
  username?: string;
  password?: string;
  host?: string;
  port?: string;
  database?: string;
  /** With its `?`. */
  query?: string;
}

const ACCOUNT = String.raw`(?<username>[^:@/\s]*)(?::(?<password>[^@/\s]*))?@`;
const ADDRESS = String.raw`(?<host>[^:/?)\s]*)(?::(?<port>[^/?)\s]+))?`;
const PATH = String.raw`(?<database>[^?\s]*)(?<query>\?\S*)?`;
const URL = new RegExp(`^(?<scheme>(?:jdbc:)?[a-z][\\w+-]*)://(?:${ACCOUNT})?${ADDRESS}/?${PATH}$`, 'i');
const FILE_URL = /^(?<scheme>(?:jdbc:)?(?:sqlite|h2|hsqldb|derby)[\w+]*):\S+$/i;
const MYSQL_DSN = new RegExp(`^${ACCOUNT}(?:tcp)?(?:\\(${ADDRESS}\\))?/${PATH}$`);
const KEYWORDS = /^(?=.*\b(host|user)=)(?=.*\b(dbname|sslmode)=)\w+=\S*(\s+\w+=\S*)*\s*$/;

export function parseOwnUrl(text: string): OwnUrl | undefined {
  const parts = (FILE_URL.exec(text) ?? URL.exec(text))?.groups;
  const engine = engineIn(parts?.scheme ?? '');
  if (engine) return { ...parts, engine, text };
  if (KEYWORDS.test(text)) {
    const given = (key: string) => new RegExp(`\\b${key}=(\\S*)`).exec(text)?.[1];
    const [username, password, host, port, database] = ['user', 'password', 'host', 'port', 'dbname'].map(given);
    return { engine: 'postgresql', text, username, password, host, port, database };
  }
  const dsn = MYSQL_DSN.exec(text)?.groups;
  return dsn && { ...dsn, engine: 'mysql', text };
}

const [ITS_ACCOUNT, ITS_ADDRESS, ITS_DATABASE] = [
  '${db.username}:${db.password}',
  '${db.host}:${db.port}',
  '${db.database}',
];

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
    if (/memory/.test(own.text)) return own.text;
    return own.text.startsWith(`${own.scheme}:///`)
      ? `${own.scheme}:///\${db.database}`
      : `${own.scheme}:\${db.database}`;
  }
  const query = own.query?.includes('$') ? '' : (own.query ?? '');
  const database = databaseInPlaceOf(own);
  if (!own.scheme)
    return own.engine === 'mysql' ? `${ITS_ACCOUNT}@tcp(${ITS_ADDRESS})/${database}${query}` : '${db.go-dsn}';
  const isOurs = own.scheme === (ENGINES[engine].scheme ?? engine) && database === ITS_DATABASE && !query;
  return isOurs ? '${db.url}' : serverUrl(own.scheme, database) + query;
}

/** A word of a command, with the profile's connection in place of the URL that it is, or that it has as an option's value. */
export function withProfilesUrl(word: string, engine: EngineName): string {
  const [, option = '', value = ''] = /^(-[\w-]+=)?(.*)$/s.exec(unquoted(word)) ?? [];
  const url = parseOwnUrl(value);
  return url ? option + inPlaceOf(url, engine) : word;
}
