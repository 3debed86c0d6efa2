import { addPath, saveState } from '@actions/core';
import { warnOfOverruled } from '../io/overruled.ts';
import { repeatFlags } from '../io/repeat.ts';
import { loadProfile } from '../profiles/scan.ts';
import { setUp } from '../setup/up.ts';
import { exportedBy, unsetBy } from '../setup/variables.ts';
import { beginWatch, pauseWatch, resumeWatch } from '../setup/watch.ts';
import { errorText } from '../shared/errors/errors.ts';
import { interruptSignal } from '../shared/processes/interrupt.ts';
import { MOST_TESTS, PROOFS } from '../shared/proof.ts';
import { type Step, setOutputs } from './action.ts';
import { actionsCache } from './cache.ts';
import { exportVariables, secretVariables } from './variables.ts';

/** libpq takes an empty value for none in these, and refuses it in the rest of its variables. */
const LIBPQ_MAY_BE_EMPTY = /^PG(HOST|HOSTADDR|PORT|DATABASE|USER|PASSWORD|OPTIONS|SSLROOTCERT)$/;

const mayBeEmpty = (name: string) => !name.startsWith('PG') || LIBPQ_MAY_BE_EMPTY.test(name);

/** A job's variable cannot be unset, only emptied. */
function emptyVariables(names: string[], { settings, log }: Step): void {
  const present = names.filter((name) => settings.env[name]);
  for (const name of present.filter(mayBeEmpty)) exportVariables({ [name]: '' });
  const left = present.filter((name) => !mayBeEmpty(name));
  if (left.length === 0) return;
  log.warn(`${left.join(', ')} cannot be unset for the job's "run:" steps, and may lead them to another server.`, {
    remedy: 'Remove it from the job, or run the tests with the run action, which unsets it.',
  });
}

async function setUpProfile(step: Step): Promise<void> {
  const { inputs, settings, log } = step;
  exportVariables(secretVariables(step));
  const proof = inputs.oneOf('proof', PROOFS);
  const minTests = inputs.whole('min-tests', 0, MOST_TESTS);
  const profile = await loadProfile(inputs.value('profile'), settings, log);
  if (!profile) return log.info('No profile is named, and the build has no defaultProfile: nothing is done');
  if (settings.wait) warnOfOverruled([profile], inputs, ['proof'], log);
  const signal = interruptSignal();
  const context = { settings, log, signal, cache: actionsCache(step, signal) };
  const { setup, applied } = await setUp(profile, context, async (opened) => {
    saveState('setup', opened.header.id);
    await opened.write('flags', repeatFlags(inputs, 'setup'));
    if (proof !== 'auto') await opened.write('proof', proof);
    if (minTests !== undefined) await opened.write('minTests', minTests);
    await pauseWatch(opened, context);
  });
  const counting = (profile.proof ?? proof) === 'off' ? 'nowhere' : 'in the background';
  if ((await setup.phase()) === 'up') {
    const hasResumed = await resumeWatch(setup, context);
    if (!hasResumed) await beginWatch(setup, counting, context);
  }
  setOutputs(applied.outputs);
  exportVariables(exportedBy(applied));
  // The last that is added comes first.
  for (const directory of applied.clientTools?.toReversed() ?? []) addPath(directory);
  emptyVariables(unsetBy(applied), step);
}

export async function setupStep(step: Step): Promise<boolean> {
  saveState('home', step.settings.home);
  try {
    await setUpProfile(step);
    return true;
  } catch (error) {
    setOutputs({ error: errorText(error, step.secrets) });
    throw error;
  }
}
