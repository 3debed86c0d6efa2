import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import type { Profile, Properties } from './profile.ts';

const SECRET_KEY = /(pass(word|wd)?|pwd|secret|token)$/i;

/** The passwords among properties that were typed as an input, and so are not committed with the profile. */
function secretsAmong(overrides: Properties): string[] {
  return Object.entries(overrides).flatMap(([key, value]) =>
    SECRET_KEY.test(key) ? value : (parseJdbcUrl(value).password ?? []),
  );
}

/** The values to hide: those from the environment, a password that is part of one, and those among the overrides. */
export function secretsOf({ secrets }: Profile, overrides: Properties): string[] {
  const inUrls = secrets.flatMap((secret) => parseJdbcUrl(secret).password ?? []);
  return [...new Set([...secrets, ...inUrls, ...secretsAmong(overrides)])].filter(Boolean);
}
