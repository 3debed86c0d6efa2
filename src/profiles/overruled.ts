import type { Problem } from '../shared/errors/errors.ts';
import { distinct } from './problems.ts';
import type { Profile } from './profile.ts';

/** The keys that win over the input of the same name, and where a `Profile` has each. */
export const WINNING_KEYS = {
  proof: 'proof',
  'min-tests': 'minTests',
  native: 'native',
  migrate: 'migrate',
  workers: 'workers',
  shards: 'shards',
} as const satisfies Record<string, keyof Profile>;

export type WinningKey = keyof typeof WINNING_KEYS;

/** A warning for each input that was given, and that a profile's own key makes void. */
export function overruledInputs(
  profiles: Profile[],
  given: Partial<Record<WinningKey, string | undefined>>,
): Problem[] {
  const problems: Problem[] = [];
  for (const profile of profiles) {
    for (const [key, value] of Object.entries(given) as [WinningKey, string | undefined][]) {
      const own = profile[WINNING_KEYS[key]];
      if (value === undefined || own === undefined || String(own).toLowerCase() === value.toLowerCase()) continue;
      problems.push({
        severity: 'warning',
        message: `The profile's "${key}: ${own}" wins, so "${value}" is ignored for it.`,
        remedy: 'Change or remove this line.',
        file: profile.origin.file,
        line: profile.lines?.[key],
      });
    }
  }
  return distinct(problems);
}
