import { saveState } from '@actions/core';
import { repeatFlags } from '../io/repeat.ts';
import { loadProfile } from '../profiles/scan.ts';
import { exportedBy } from '../setup/apply.ts';
import { setUp } from '../setup/up.ts';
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
  const applied = await setUp(
    profile,
    { settings, log, signal, cache: actionsCache(settings.env, log, signal) },
    async (session) => {
      saveState('session', session.header.id);
      await session.write('flags', repeatFlags(inputs));
    },
  );
  setOutputs(applied.outputs);
  exportVariables(exportedBy(applied, settings));
}

export async function setupStep(step: Step): Promise<undefined> {
  saveState('home', step.settings.home);
  await setUpProfile(step).catch((error) => {
    setOutputs({ error: errorText(error, step.secrets) });
    throw error;
  });
}
