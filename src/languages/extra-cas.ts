import type { Environment } from '../shared/settings.ts';
import { BY_COMMAND } from './registry.ts';
import { type Surroundings, signsIn } from './surroundings.ts';

const EXTRA_CAS = BY_COMMAND.flatMap(({ extraCa }) => extraCa ?? []);

/** What one of `caVariables` is to be again once the profile is gone. */
export function withoutCa(name: string, env: Environment): string {
  return env[name] || (EXTRA_CAS.find(({ variable }) => variable === name)?.asIfUnset ?? '');
}

/** Those among `variables` on which other programs than the tests depend too. */
export function ofExtraCas(variables: Record<string, string>): Record<string, string> {
  const isOne = (name: string) => EXTRA_CAS.some(({ variable }) => variable === name);
  return Object.fromEntries(Object.entries(variables).filter(([name]) => isOne(name)));
}

/** The variables that make the project's runtimes trust these CAs too. */
export async function caVariables(caFiles: string[], surroundings: Surroundings): Promise<Record<string, string>> {
  if (caFiles.length === 0) return {};
  const names = signsIn(surroundings);
  const variables: Record<string, string> = {};
  for (const { variable, signs, os = process.platform, valueFor } of EXTRA_CAS) {
    const isInUse = !signs || signs.some((name) => names.has(name));
    if (isInUse && os === process.platform) variables[variable] = await valueFor(caFiles, surroundings.env[variable]);
  }
  return variables;
}
