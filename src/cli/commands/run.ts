import path from 'node:path';
import { warnOfOverruled } from '../../io/overruled.ts';
import { repeatFlags, repeatLine } from '../../io/repeat.ts';
import { readTestInputs } from '../../io/settings.ts';
import { variablesWithRuntimes } from '../../languages/runtimes.ts';
import type { Job } from '../../matrix/job.ts';
import { MOST_COMBINATIONS, makeJobs } from '../../matrix/matrix.ts';
import { findProfiles } from '../../profiles/find.ts';
import { WINNING_KEYS, type WinningKey } from '../../profiles/overruled.ts';
import type { Profile } from '../../profiles/profile.ts';
import { MAX_JOBS } from '../../profiles/rules.ts';
import { requireSound, scan } from '../../profiles/scan.ts';
import { secretsOf } from '../../profiles/secrets.ts';
import { pickProfile } from '../../profiles/select.ts';
import type { Task } from '../../run/job-run.ts';
import { runTasks } from '../../run/run.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { shellCommand } from '../../shared/processes/command.ts';
import { interruptSignal } from '../../shared/processes/interrupt.ts';
import type { Settings } from '../../shared/settings.ts';
import type { Invocation } from '../command.ts';
import { printReport } from './report.ts';

/** A profile may use the job's variables, so it is read again with them. */
async function taskOf(job: Job, selected: Profile[], settings: Settings): Promise<Task> {
  const variables = variablesWithRuntimes(job);
  const env = { ...settings.env, ...variables };
  const profiles = Object.keys(variables).length > 0 ? (await findProfiles({ ...settings, env })).profiles : selected;
  return { job, profile: pickProfile(profiles, job.profile), env };
}

export async function run(invocation: Invocation): Promise<number> {
  const { args, inputs, has, settings, log } = invocation;
  const jobs = Math.ceil(inputs.positive('jobs', MAX_JOBS) ?? 1);
  const found = await scan(settings, log);
  const { selected, skipped } = found;
  requireSound(selected, settings.root, log);
  warnOfOverruled(selected, inputs, Object.keys(WINNING_KEYS) as WinningKey[], log);
  const tasks: Task[] = [];
  for (const job of makeJobs(found, settings, log, MOST_COMBINATIONS))
    tasks.push(await taskOf(job, selected, settings));
  for (const { profile, reason } of skipped) log.debug(`Skipping "${profile.name}" (${reason})`);
  // One argument with spaces is a line of shell, as "test-command" is.
  const [first = ''] = args;
  const isScript = args.length === 1 && /\s/.test(first) && !kindOf(path.resolve(settings.cwd, first));
  const flags = repeatFlags(inputs, 'setup', 'run');
  const options = {
    command: isScript ? shellCommand(first, settings.env) : args,
    ...readTestInputs(inputs),
    jobs,
    failFast: has('fail-fast'),
    toStderr: has('json') || has('markdown'),
    secrets: new Set(skipped.flatMap(({ profile }) => secretsOf(profile, settings.properties))),
    repeat: (job: Job) => repeatLine(job, flags, args),
  };
  const context = { settings: { ...settings, command: options.command }, log, signal: interruptSignal() };
  return printReport(await runTasks(tasks, options, context), invocation);
}
