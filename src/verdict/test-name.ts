import { engineOfWord } from '../engines/words.ts';
import type { TestCase } from './test-case.ts';

export const SUITE_SEPARATOR = ' › ';
/** These stand, in a test's name, for what differs from one profile to the next. */
export const ANY_PROFILE = '<profile>';
export const ANY_ENGINE = '<engine>';
export const ANY_URL = '<url>';

/** The name with its suites, as the report shows it where a profile has that name in two of them. */
export function longNameOf({ name, suites }: Pick<TestCase, 'name' | 'suites'>): string {
  return [suites, name].filter(Boolean).join(SUITE_SEPARATOR);
}

/** A project has its own words for the engines, such as `postgres` on the profile postgresql. */
export function withoutEngines(name: string): string {
  return name.replace(/[a-z\d]+/gi, (word) => (engineOfWord(word) ? ANY_ENGINE : word));
}
