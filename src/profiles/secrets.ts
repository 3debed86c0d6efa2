import { parseJdbcUrl } from '../engines/urls/jdbc-url.ts';
import { readConnection } from './connection-keys.ts';
import type { Profile } from './profile.ts';

/** The values to hide: those from the environment, and a password that is part of one. */
export function secretsOf({ secrets, properties }: Profile): string[] {
  const inUrl = parseJdbcUrl(readConnection(properties).url ?? '').password;
  const isSecret = inUrl && secrets.some((secret) => parseJdbcUrl(secret).password === inUrl);
  return [...new Set(isSecret ? [...secrets, inUrl] : secrets)];
}
