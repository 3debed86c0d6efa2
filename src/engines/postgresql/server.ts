// What a native server and one in a container share.

import { identifier, literal } from '../../sql/quoting.ts';
import type { Account, AccountStatement } from '../container.ts';

/** Tuning leaves `synchronous_commit` alone, since logical decoding would miss the newest rows. */
export function postgresSettings(serverSettings: Record<string, string>, tune: boolean): Record<string, string> {
  return tune ? { fsync: 'off', full_page_writes: 'off', ...serverSettings } : serverSettings;
}

/** The settings as a configuration file has them. */
export function postgresConfiguration(settings: Record<string, string>): string {
  const quote = (value: string) => literal(value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
  return Object.entries(settings)
    .map(([name, value]) => `${name} = ${quote(value)}\n`)
    .join('');
}

/** An option of `CREATE DATABASE`. From version 15 on the usual way is through the log, which takes three times as long. */
export function byFileCopy(majorVersion: number): string {
  return majorVersion >= 15 ? ' STRATEGY FILE_COPY' : '';
}

/** Makes the user, as a superuser, and its database. What an image's own scripts have made stays as it is. */
export function postgresAccountStatements(
  { username, password, database }: Account,
  admin: string,
  databaseOptions = '',
): AccountStatement[] {
  const [role, name] = [identifier(username), database || username];
  const attributes = `SUPERUSER LOGIN PASSWORD ${literal(password)}`;
  const roleExists = `SELECT 1 FROM pg_roles WHERE rolname = ${literal(username)}`;
  return [
    username === admin
      ? `ALTER ROLE ${role} ${attributes}`
      : { sql: `CREATE ROLE ${role} ${attributes}`, unless: roleExists },
    {
      sql: `CREATE DATABASE ${identifier(name)} OWNER ${role}${databaseOptions}`,
      unless: `SELECT 1 FROM pg_database WHERE datname = ${literal(name)}`,
    },
  ];
}
