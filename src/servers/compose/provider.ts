import { containerOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Compose } from '../../profiles/compose/keys.ts';
import { Failure } from '../../shared/errors/errors.ts';
import type { LoginRules, Provider } from '../provider.ts';
import { composeMonitor } from './monitor.ts';
import { composeUseDetector, withoutNeighbours } from './use.ts';

function composeOf({ profile }: Plan): Compose {
  if (!profile.compose) throw new Error(`"${profile.name}" has no Compose file`);
  return profile.compose;
}

function remedyForWait(plan: Plan, lastError: string): string {
  if (lastError.startsWith('the service ')) return 'Check that service in the Compose file, or raise timeout.';
  return (
    `If the variables of "${composeOf(plan).server.service}" do not show the account, set "username", "password" and "database". ` +
    'Otherwise check the Compose file, or raise timeout.'
  );
}

function loginRules(plan: Plan): LoginRules {
  const { profile, engine } = plan;
  return {
    seconds: containerOf(engine).seconds,
    timedOut: (limit, lastError) =>
      new Failure(`The services of "${profile.name}" were not ready within ${limit} s. The last error: ${lastError}`, {
        remedy: remedyForWait(plan, lastError),
      }),
  };
}

/** A service of the project's own Compose file, in a project that is this set-up's alone. */
export const compose: Provider = {
  start: async (plan, context) => (await import('./start.ts')).startProject(plan, composeOf(plan), context),
  reset: async (wanted, database, context) =>
    (await import('./start.ts')).restartProject(wanted, composeOf(wanted), database, context),
  loginRules,
  isDisposable: () => true,
  monitor: composeMonitor,
  useDetector: composeUseDetector,
  filterWork: withoutNeighbours,
};
