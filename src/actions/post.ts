import { getState } from '@actions/core';
import { caFilesOf } from '../handoff/stage.ts';
import { ofExtraCas } from '../languages/extra-cas.ts';
import { judgePlainSteps } from '../run/plain-steps.ts';
import { takeDown } from '../setup/down.ts';
import { Setup } from '../setup/setup.ts';
import { warnOf } from '../setup/undo-steps.ts';
import { interruptSignal } from '../shared/processes/interrupt.ts';
import { describeWork } from '../shared/work.ts';
import { isRed } from '../verdict/judge/remarks.ts';
import type { Step } from './action.ts';
import { showRemarks } from './remarks.ts';
import { exportVariables } from './variables.ts';

/** Shows whether the job's own steps used the database. False if that makes the job red. */
async function checkUse(setup: Setup, { settings, log }: Step): Promise<boolean> {
  const verdict = await judgePlainSteps(setup, { settings, log, signal: interruptSignal() });
  if (!verdict) return true;
  const { profile } = setup.header;
  showRemarks(profile, verdict, log);
  if (!isRed(verdict) && verdict.notes.length === 0) log.info(`${profile}: ${verdict.use}`);
  if (verdict.work) log.info(`${profile}: the server counted ${describeWork(verdict)}`);
  for (const companion of verdict.companions ?? []) log.info(`${profile}: with ${companion.profile}: ${companion.use}`);
  return !isRed(verdict);
}

/** Red if the proof of use fails, or a project's file still holds the profile. Anything else that is left only warns. */
export async function postStep(step: Step): Promise<boolean> {
  const { settings, log } = step;
  interruptSignal();
  const setups = await Setup.all(getState('home') || settings.home);
  const setup = setups.find(({ header }) => header.id === getState('setup'));
  if (!setup) return true;
  const members = await setup.members().catch(() => [setup]);
  const neverReported = await Promise.all(members.map((member) => member.read('failed').catch(() => [])));
  // Nothing may keep the tear-down from following.
  const isProven = await checkUse(setup, step).catch((error) => {
    warnOf(error, log);
    return false;
  });
  const applied = await setup.read('applied').catch(() => undefined);
  const { steps, left } = await takeDown(setup, false, { settings, log });
  // The CA's file is gone, and the post steps of other actions may need the CAs that the job had before.
  if (applied?.build.exportEnv && caFilesOf(applied).length > 0) exportVariables(ofExtraCas(applied.replaced));
  for (const problem of neverReported.flatMap((problems) => problems ?? []))
    log.problem({ ...problem, severity: 'warning' });
  if (left.length === 0) log.info(`"${setup.header.profile}" is down`);
  else log.warn(`Of "${setup.header.profile}", this is left: ${left.join('; ')}.`);
  const isFileLeftChanged = steps.some(({ kind }) => kind === 'file');
  return isProven && !isFileLeftChanged;
}
