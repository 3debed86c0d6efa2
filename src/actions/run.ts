import path from 'node:path';
import { repeatLine, shellWord } from '../io/repeat.ts';
import { isSafeName } from '../profiles/rules.ts';
import { reportOn } from '../report/report.ts';
import type { Leg } from '../report/run-record.ts';
import { beginLeg, failLeg, runLeg } from '../run/leg.ts';
import { runHooks, withExported } from '../setup/apply.ts';
import { awaitRecord } from '../setup/provision.ts';
import { jobOf, listSessions } from '../setup/session.ts';
import { runCommand, shellCommand } from '../shared/command.ts';
import { Failure, UsageError } from '../shared/errors.ts';
import { kindOf } from '../shared/files.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import { hideSecrets } from '../shared/secrets.ts';
import { type Step, secretVariables } from './action.ts';

/** Runs a command. With a profile, it also keeps what the report needs, and is red whenever the report would be. */
export async function runStep(step: Step): Promise<boolean> {
  const { inputs, settings, log } = step;
  const [script, profile, directory = '.'] = ['command', 'profile', 'working-directory'].map(inputs.value);
  const cwd = path.resolve(settings.cwd, directory);
  if (!script)
    throw new UsageError('command: it is empty, so nothing would be tested.', {
      remedy: 'Give the command that runs the tests.',
    });
  if (kindOf(cwd) !== 'directory')
    throw new UsageError(`working-directory: ${directory} is not a directory.`, { remedy: 'Correct the path.' });
  const command = shellCommand(script, settings.env);
  const given = { ...settings.env, ...secretVariables(step) };
  const session = (await listSessions(settings.home)).find(
    ({ header }) =>
      header.profile === (profile ?? settings.env.DB_PROFILE) &&
      header.root === settings.root &&
      header.job === jobOf(settings),
  );
  const applied = await session?.read('applied');
  const options = { cwd, env: applied ? withExported(applied, given) : given, signal: interruptSignal() };
  // The runner hides the masked values in the log.
  if (!profile) return (await runCommand(command, { ...options, secrets: [] })) === 0;
  if (!isSafeName(profile))
    throw new UsageError(`profile: "${profile}" is not a profile's name.`, { remedy: 'Pass matrix.profile.' });

  const request = await session?.read('request');
  const secrets = [...step.secrets, ...(request?.secrets ?? [])];
  const resultsRoot = path.resolve(settings.cwd, inputs.value('results') ?? '.db-matrix');
  const line = directory === '.' ? script : `cd ${shellWord(directory)} && ${script}`;
  const repeat = repeatLine(profile, (await session?.read('flags')) ?? [], [line]);
  const leg: Leg = {
    format: 1,
    profile,
    engine: request?.plan.engine,
    allowFailure: request?.plan.profile.allowFailure,
    repeat,
  };
  const earlier = inputs.value('error');
  if (earlier || !session) {
    const error = hideSecrets(earlier ?? `"${profile}" has not been set up in this job`, secrets);
    await beginLeg(resultsRoot, { ...leg, error }, secrets);
    throw new Failure(`The tests were not run: ${error.split('\n', 1)[0]}`);
  }
  await beginLeg(resultsRoot, leg, secrets);
  try {
    // After "wait: false", these are still to come.
    await awaitRecord(session, 'ready', options.signal);
    await runHooks(session, { settings, log, signal: options.signal });
  } catch (error) {
    await failLeg(resultsRoot, leg, error, secrets);
    throw error;
  }
  await runLeg(session, {
    ...options,
    command,
    leg,
    secrets,
    search: { cwd, patterns: inputs.list('reports'), resultsRoot },
  });
  const [{ reasons = [], notes = [] } = {}] = (await reportOn(resultsRoot, [{ profile }])).profiles;
  for (const note of notes) log.info(`${profile}: ${note}`);
  for (const reason of reasons) log.problem({ severity: 'error', message: `${profile}: ${reason}` });
  return reasons.length === 0;
}
