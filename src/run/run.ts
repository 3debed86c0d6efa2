import path from 'node:path';
import { isJvmBuild } from '../languages/jvm/build-tools.ts';
import { mayStartEarly } from '../setup/lifecycle.ts';
import type { Context } from '../setup/state.ts';
import { sweep } from '../setup/teardown.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';
import { writtenPaths } from '../shared/settings.ts';
import { judgeJobs, type MatrixVerdict } from '../verdict/matrix.ts';
import { JobRun, type RunOptions, type Task } from './job-run.ts';
import { clearResults, DEFAULT_RESULTS, lockResults } from './results.ts';

function refuseSharedFiles(tasks: Task[], { command }: RunOptions, { settings }: Context): void {
  const [file] = writtenPaths(settings);
  if (file) {
    throw new UsageError(`--jobs: every profile would write ${displayPath(settings.cwd, file)}.`, {
      remedy: 'Leave out --jobs, or augment, filter-copy and resources-to.',
    });
  }
  const isOnePerProfile = new Set(tasks.map(({ job }) => job.profile)).size === tasks.length;
  const ownDirectory = isOnePerProfile ? /DB_(PROFILE|RESULTS_DIR)/ : /DB_RESULTS_DIR/;
  if (isJvmBuild(command) && !ownDirectory.test(command.join(' '))) {
    throw new UsageError('--jobs: builds that run side by side would write the same output files.', {
      remedy: 'Leave out --jobs, or give each build a directory of its own with $DB_RESULTS_DIR.',
    });
  }
}

/** Runs the tasks in turn, `jobs` at a time. Gives an error for each that could not be torn down. */
async function runAll(tasks: Task[], resultsRoot: string, options: RunOptions, outer: Context): Promise<string[]> {
  const stop = new AbortController();
  const signal = AbortSignal.any([outer.signal, stop.signal]);
  const context = { ...outer, signal, settings: { ...outer.settings, wait: true } };
  const runs = tasks.map((task) => new JobRun(task, resultsRoot, options, context, stop));
  for (const run of runs) await run.markAsNotRun();

  const waiting = [...runs];
  const errors: string[] = [];

  async function end(run: JobRun): Promise<void> {
    const left = await run.end();
    if (left.length === 0) return;
    errors.push(`Of "${run.profile.name}", this is left: ${left.join('; ')}. Run "db-matrix down".`);
  }

  async function hasFailed(run: JobRun): Promise<boolean> {
    const { result } = await judgeJobs(resultsRoot, [run.job]);
    return result === 'failure';
  }

  function startNextEarly(): void {
    const [next] = waiting;
    if (!next) return;
    const running = runs.filter((run) => run !== next && run.isActive).map(({ profile }) => profile);
    if (mayStartEarly(next.profile, running, context.settings)) next.startEarly();
  }

  async function takeTurns(): Promise<void> {
    for (let run = waiting.shift(); run && !signal.aborted; run = waiting.shift()) {
      await run.test(startNextEarly);
      await end(run);
      if (options.failFast && (await hasFailed(run))) waiting.length = 0;
    }
  }

  await Promise.all(Array.from({ length: options.jobs }, () => takeTurns().catch((error) => stop.abort(error))));
  const reasonToFail = signal.reason;
  // A database may have been started for a profile whose turn never came.
  stop.abort();
  for (const run of runs) await end(run);
  if (reasonToFail) throw reasonToFail;
  return errors;
}

/** Runs the command once for each job. Where no test can notice, the next database starts meanwhile. */
export async function runTasks(tasks: Task[], asked: RunOptions, context: Context): Promise<MatrixVerdict> {
  const options = { ...asked, jobs: Math.min(asked.jobs, tasks.length) };
  if (options.jobs > 1) refuseSharedFiles(tasks, options, context);
  const resultsRoot = path.join(context.settings.cwd, DEFAULT_RESULTS);
  const release = await lockResults(resultsRoot, context.settings.home);
  try {
    // The tests of a run that was killed may still be writing here, so they are stopped first.
    await sweep(context);
    await clearResults(resultsRoot);
    const errors = await runAll(tasks, resultsRoot, options, context);
    const jobs = tasks.map(({ job }) => job);
    return await judgeJobs(resultsRoot, jobs, errors);
  } finally {
    release();
  }
}
