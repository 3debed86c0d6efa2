import type { Plan } from '../databases/plan/plan.ts';
import type { Sighting } from '../databases/provider.ts';
import { providerOf } from '../databases/providers.ts';
import { ENGINE_NAMES, ENGINES, type EngineName } from '../engines/registry.ts';
import { connectionAdvice, JVM_ADVICE } from '../integrations/runners.ts';
import { readTestJvms, type TestJvms } from '../integrations/test-jvms.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { profileDirectoryOf, sightingOf } from '../setup/watch.ts';
import type { Finding } from '../shared/proof.ts';

/** Whether a JVM that has opened `engine` may have been working on the plan's database. */
function mayServe(engine: EngineName, plan: Plan): boolean {
  const { protocol } = ENGINES[engine];
  if (engine === plan.engine) return true;
  // One protocol's drivers serve all its engines, and a generic engine may speak any.
  return !!protocol && (protocol === ENGINES[plan.engine].protocol || plan.engine === 'generic');
}

/** Whether the receipts alone show that the database was left alone. */
function jvmsRuleOutUse(plan: Plan, { isComplete, opened }: TestJvms): boolean {
  const wouldBeSeen = ENGINE_NAMES.some((engine) => ENGINES[engine].openedClasses && mayServe(engine, plan));
  if (!isComplete || !wouldBeSeen || plan.engine === 'generic') return false;
  // A server can also be reached by a client that we do not know, so it takes another engine to rule that out.
  return !!providerOf(plan).isInProcess || opened.length > 0;
}

/** Weighs what the database and the test JVMs say. `advice` is the likeliest remedy for a database that is unused. */
export function weighEvidence(plan: Plan, sighting: Sighting, jvms: TestJvms, advice: string): Finding {
  const others = jvms.opened.filter((engine) => !mayServe(engine, plan)).join(' and ');
  const openedOwn = jvms.opened.some((engine) => mayServe(engine, plan));
  if (sighting.use === 'used' || (sighting.use === 'unknown' && openedOwn)) {
    if (!others) return { use: 'used' };
    const remark = `mixed use: the tests also opened ${others}, so some of them may not have run on this database`;
    return { use: 'mixed', remark };
  }
  const unused = (why: string): Finding => ({ use: 'unused', remark: `not used: ${why}. ${advice}` });
  if (sighting.use === 'unused') {
    if (others) return unused(`${sighting.why}, and the tests opened ${others} instead`);
    return unused(openedOwn ? `${sighting.why}, and the tests opened another server of its kind` : sighting.why);
  }
  if (jvmsRuleOutUse(plan, jvms)) {
    return unused(others ? `the tests opened ${others} instead` : `the tests never opened ${plan.engine}`);
  }
  return { use: 'unknown', remark: `use unknown: ${sighting.why}` };
}

/** Whether a set-up's database has been used since its watch began. `command` is empty where it is not known. */
export async function findUse(setup: Setup, command: string[], cwd: string, context: Context): Promise<Finding> {
  const request = await setup.read('request');
  if (!request) return { use: 'unknown', remark: 'use unknown: the profile was torn down' };
  const jvms = await readTestJvms(await profileDirectoryOf(setup));
  const advice = jvms.count > 0 ? JVM_ADVICE : connectionAdvice(command, cwd);
  return weighEvidence(request.plan, await sightingOf(setup, context), jvms, advice);
}
