import { overruledInputs, type WinningKey } from '../profiles/overruled.ts';
import type { Profile } from '../profiles/profile.ts';
import type { Logger } from '../shared/log.ts';
import type { Inputs } from './inputs.ts';
import { specOf } from './interface.ts';

/** Warns where a profile's key wins over one of these inputs. An input at its default counts as not given. */
export function warnOfOverruled(profiles: Profile[], inputs: Inputs, keys: WinningKey[], log: Logger): void {
  const given = keys
    .filter((key) => inputs.value(key) !== specOf(key)?.fallback)
    .map((key) => [key, inputs.value(key)]);
  for (const warning of overruledInputs(profiles, Object.fromEntries(given))) log.problem(warning);
}
