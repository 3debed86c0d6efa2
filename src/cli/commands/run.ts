import path from 'node:path';
import { repeatFlags, repeatLine } from '../../io/repeat.ts';
import { readTestInputs } from '../../io/settings.ts';
import { MAX_PROFILES } from '../../profiles/rules.ts';
import { requireSound, scan } from '../../profiles/scan.ts';
import { runProfiles } from '../../run/run.ts';
import { shellCommand } from '../../shared/command.ts';
import { kindOf } from '../../shared/files.ts';
import { interruptSignal } from '../../shared/interrupt.ts';
import type { Invocation } from '../command.ts';
import { printReport } from './report.ts';

export async function run(invocation: Invocation): Promise<number> {
  const { args, inputs, has, settings, log } = invocation;
  const jobs = Math.ceil(inputs.positive('jobs', MAX_PROFILES) ?? 1);
  const { selected, skipped } = await scan(settings, log);
  requireSound(selected, settings.root, log);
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
    repeat: (profile: string) => repeatLine(profile, flags, args),
  };
  const context = { settings: { ...settings, command: options.command }, log, signal: interruptSignal() };
  return printReport(await runProfiles(selected, options, context), invocation);
}
