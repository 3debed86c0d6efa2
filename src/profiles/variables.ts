import type { Location, Problem } from '../shared/errors/errors.ts';
import type { Environment } from '../shared/settings.ts';
import type { Profile } from './profile.ts';

/** `${env.NAME}` and `${env.NAME:-default}`; a doubled `$` makes either plain text. */
export const ENV_REFERENCE = /(\$?)\$\{env\.(\w+)(?::-([^}]{0,4096}))?\}/g;

/** Lists the names of the `variables` input, with spaces between them. */
export const PLAIN_VARIABLES = 'DB_MATRIX_PLAIN_VARIABLES';

/** A value such as `1` or `22` would be masked in every test's name. */
function isPlainVariable(name: string, env: Environment): boolean {
  return /^DB_(AXIS_|SHARDS?$)/.test(name) || !!env[PLAIN_VARIABLES]?.split(' ').includes(name);
}

export const WHY_SECRETS_ARE_MISSING =
  "GitHub gives a repository's secrets to no run for a fork or for Dependabot, and a misspelt one is empty.";

export function emptyProblem({ name, ...where }: Location & { name: string }, severity: Problem['severity']): Problem {
  return {
    severity,
    message: `The environment variable ${name} is empty.`,
    remedy: `${WHY_SECRETS_ARE_MISSING} If it may be empty, write \${env.${name}:-}.`,
    ...where,
  };
}

export function unsetProblem(name: string, where: Location): Problem {
  return {
    severity: 'error',
    message: `The environment variable ${name} is not set.`,
    remedy:
      'Set it (the reusable workflow takes it in "variables", or in its "env" secret, which a run for a fork or for Dependabot lacks), or give it a default in the profile.',
    ...where,
  };
}

/** Replaces the references in `text`, and notes on `profile` which values are secret and which are missing. */
export function expandEnv(
  text: string,
  env: Environment,
  profile: Pick<Profile, 'secrets' | 'unset' | 'empty'>,
  where: () => Location,
): string {
  return text.replace(ENV_REFERENCE, (reference, escaped: string, name: string, fallback: string | undefined) => {
    if (escaped) return reference.slice(1);
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value && !isPlainVariable(name, env)) profile.secrets.push(value);
    if (value) return value;
    if (fallback !== undefined) return fallback;
    if (value === '') {
      if (!isPlainVariable(name, env)) profile.empty?.push({ name, ...where() });
      return '';
    }
    profile.unset.push(unsetProblem(name, where()));
    return reference;
  });
}

/** The values that the references in `text` have in this environment. */
export function referencedValues(text: string, env: Environment): string[] {
  const found: Pick<Profile, 'secrets' | 'unset'> = { secrets: [], unset: [] };
  expandEnv(text, env, found, () => ({}));
  return found.secrets;
}
