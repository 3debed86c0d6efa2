import { getState } from '@actions/core';
import { listSessions } from '../setup/session.ts';
import { obituary, tearDown } from '../setup/teardown.ts';
import type { Step } from './action.ts';

/** Clean-up only warns: whether the job is red is for its tests to say. */
export async function postStep({ settings, log }: Step): Promise<undefined> {
  const session = (await listSessions(getState('home') || settings.home)).find(
    ({ header }) => header.id === getState('session'),
  );
  if (!session) return;
  const [death, failed = []] = [
    await obituary(session).catch(() => undefined),
    await session.read('failed').catch(() => []),
  ];
  if (await tearDown(session, { settings, log })) log.info(`"${session.header.profile}" is down`);
  for (const problem of failed) log.problem({ ...problem, severity: 'warning' });
  if (death) log.warn(death);
}
