import { getState } from '@actions/core';
import { takeDown } from '../setup/down.ts';
import { Setup } from '../setup/setup.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import type { Step } from './action.ts';

/** Whether the job is red is for its tests to say, so this only warns; unless a project's file still holds the profile. */
export async function postStep({ settings, log }: Step): Promise<boolean> {
  interruptSignal();
  const setups = await Setup.all(getState('home') || settings.home);
  const setup = setups.find(({ header }) => header.id === getState('setup'));
  if (!setup) return true;
  const neverReported = await setup.read('failed').catch(() => []);
  const { steps, left } = await takeDown(setup, false, { settings, log });
  for (const problem of neverReported ?? []) log.problem({ ...problem, severity: 'warning' });
  if (left.length === 0) log.info(`"${setup.header.profile}" is down`);
  else log.warn(`Of "${setup.header.profile}", this is left: ${left.join('; ')}.`);
  return !steps.some(({ kind }) => kind === 'file');
}
