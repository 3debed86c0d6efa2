import { saveState } from '@actions/core';
import { repeatFlags } from '../io/repeat.ts';
import { loadProfile } from '../profiles/scan.ts';
import { setUp } from '../setup/up.ts';
import { exportedBy } from '../setup/variables.ts';
import { errorText } from '../shared/errors.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import { exportVariables, type Step, secretVariables, setOutputs } from './action.ts';
import { actionsCache } from './cache.ts';

async function setUpProfile(step: Step): Promise<void> {
  const { inputs, settings, log } = step;
  exportVariables(secretVariables(step));
  const profile = await loadProfile(inputs.value('profile'), settings, log);
  if (!profile) return log.info('No profile is named, and the build has no defaultProfile: nothing is done');
  const signal = interruptSignal();
  const context = { settings, log, signal, cache: actionsCache(step, signal) };
  const applied = await setUp(profile, context, async (setup) => {
    saveState('setup', setup.header.id);
    await setup.write('flags', repeatFlags(inputs, 'setup'));
  });
  setOutputs(applied.outputs);
  exportVariables(exportedBy(applied));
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
