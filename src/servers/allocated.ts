import { existingLoginRules, external } from './external.ts';
import type { Provider } from './provider.ts';

/** An external database that is leased to this set-up alone. `allocator.ts` has leased it before the plan was made. */
export const allocated: Provider = {
  start: external.start,
  reset: external.reset,
  loginRules: existingLoginRules,
  isDisposable: () => true,
};
