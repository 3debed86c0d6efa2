import { withClientTools } from '../handoff/client-tools.ts';
import { axesOf, type Job } from '../matrix/job.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { apply } from '../setup/apply.ts';
import { prepare } from '../setup/prepare.ts';
import { type Setup, Slot, TornDown } from '../setup/setup.ts';
import type { Context, Request } from '../setup/state.ts';
import { tearDown } from '../setup/teardown.ts';
import { prepareForTests } from '../setup/up.ts';
import { exportedBy, unsetBy, withoutVariables } from '../setup/variables.ts';
import { beginWatch, observe } from '../setup/watch.ts';
import { awaitedLater } from '../shared/async.ts';
import { Failure, problemsOf } from '../shared/errors/errors.ts';
import type { Release } from '../shared/files/lock.ts';
import { isDoubtful } from '../shared/proof.ts';
import type { Environment } from '../shared/settings.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import { JobResults } from './results.ts';
import type { TestOptions, TestRequest } from './test-command.ts';
import { runTests } from './tests.ts';

export interface RunOptions extends TestOptions {
  command: string[];
  /** How many commands run side by side. */
  jobs: number;
  failFast: boolean;
  toStderr: boolean;
  /** Those of every profile. One's tests may write into a file that another's results get. */
  secrets: Set<string>;
  /** The command line that runs one job again. */
  repeat(job: Job): string;
}

/** A job, with its profile as that reads under the job's variables. */
export interface Task {
  job: Job;
  profile: Profile;
  env: Environment;
}

/** A database that has been started, and not yet handed to the tests. */
interface Prepared {
  setup: Setup;
  request: Request;
}

/** Only the workflow picks a runner, so a result from here must not seem to be about one. */
function runnerNotes(job: Job): string[] {
  const { os } = axesOf(job);
  return os ? [`this machine's own os is used; only the workflow provides os ${os}`] : [];
}

/** One job's part of `db-matrix run`. It holds its set-up's lock from the start to the tear-down. */
export class JobRun {
  readonly job: Job;
  readonly profile: Profile;
  readonly #options: RunOptions;
  readonly #context: Context;
  readonly #results: JobResults;
  /** Stops the whole run. */
  readonly #stop: AbortController;
  #prepared: Promise<Prepared> | undefined;
  #held: { setup: Setup; release: Release; unwatch(): void } | undefined;

  constructor(
    { job, profile, env }: Task,
    resultsRoot: string,
    options: RunOptions,
    context: Context,
    stop: AbortController,
  ) {
    this.job = job;
    this.profile = profile;
    this.#options = options;
    this.#context = { ...context, settings: { ...context.settings, env } };
    this.#stop = stop;
    for (const secret of secretsOf(profile, context.settings.properties)) options.secrets.add(secret);
    this.#results = new JobResults(resultsRoot, job, {
      engine: job.engine,
      notes: runnerNotes(job),
      allowFailure: profile.allowFailure,
      repeat: options.repeat(job),
    });
  }

  get #secrets(): string[] {
    return [...this.#options.secrets];
  }

  /** Until its turn comes, the profile is red, so that a run that is killed leaves no green report. */
  markAsNotRun(): Promise<void> {
    return this.#results.begin(this.#secrets, 'not run, since the run stopped before it');
  }

  /** Whether it has a database, or is getting one. */
  get isActive(): boolean {
    return !!this.#prepared;
  }

  /** Starts the database and fetches the drivers before the profile's turn. */
  startEarly(): void {
    const prepareAndWatch = async () => {
      const prepared = await this.#prepare();
      await beginWatch(prepared.setup, 'nowhere', this.#context);
      return prepared;
    };
    this.#prepared ??= awaitedLater(prepareAndWatch());
  }

  async #hasBeenUsed(setup: Setup): Promise<boolean> {
    const observation = await observe(setup, this.#context);
    return 'use' in observation && observation.use === 'used';
  }

  async #discardUsedDatabase(): Promise<void> {
    this.#context.log.warn(`Another profile's tests used the database of "${this.profile.name}", so it starts anew.`, {
      remedy: 'Give the profile a "url" with its port, and it will not be started before its turn.',
    });
    const left = await this.end();
    if (left.length > 0) throw new Failure(`This is left: ${left.join('; ')}.`, { remedy: 'Run "db-matrix down".' });
  }

  /** A database that nobody has used: the one that was started early if it still is so, and otherwise a new one. */
  async #untouchedSetup(): Promise<Prepared> {
    const early = await this.#prepared;
    if (early && !(await this.#hasBeenUsed(early.setup))) return early;
    if (early) await this.#discardUsedDatabase();
    this.#prepared = this.#prepare();
    return this.#prepared;
  }

  async #prepare(): Promise<Prepared> {
    const { settings, log } = this.#context;
    for (const secret of this.#secrets) log.mask(secret);
    const slot = Slot.unique(settings.home);
    // Nobody else knows this slot yet, so the lock is free.
    const release = (await slot.lock.tryAcquire()) as Release;
    const setup = await slot.create(this.profile, settings, false);
    const { context, unwatch } = setup.watchForStop(this.#context);
    context.signal.addEventListener('abort', () => this.#stop.abort(context.signal.reason));
    this.#held = { setup, release, unwatch };
    return { setup, request: await prepare(this.profile, setup, this.#context) };
  }

  get #name(): string {
    return this.job.name ?? this.profile.name;
  }

  #testRequest(env: Environment, keepSince: number): TestRequest {
    const { command, reports, keep, jobs, toStderr, proof, minTests, testTimeout } = this.#options;
    const isSideBySide = jobs > 1;
    return {
      command,
      cwd: this.#context.settings.cwd,
      env,
      signal: this.#context.signal,
      reports,
      keep,
      keepSince,
      proof,
      minTests,
      testTimeout,
      toStderr,
      secrets: this.#secrets,
      isSideBySide,
      prefix: isSideBySide ? `[${this.#name}] ` : undefined,
    };
  }

  /** Sets the profile up and runs the tests. `beforeTests` is called once only they are left to do. */
  async test(beforeTests: () => void): Promise<void> {
    const { settings, log, signal } = this.#context;
    const keepSince = Date.now();
    await this.#results.begin(this.#secrets);
    try {
      const { setup, request } = await this.#untouchedSetup();
      for (const secret of request.secrets) this.#options.secrets.add(secret);
      const applied = await apply(request, setup, this.#context);
      await prepareForTests(setup, this.#context);
      await setup.enter('up');
      beforeTests();
      log.info(`Testing on "${this.#name}"`);
      const exported = withoutVariables({ ...settings.env, ...exportedBy(applied) }, unsetBy(applied));
      const env = withClientTools(applied.clientTools, exported);
      const outcome = await runTests(setup, this.#results, this.#testRequest(env, keepSince), this.#context);
      if (!signal.aborted) this.#showDoubts(outcome);
    } catch (error) {
      if (signal.aborted) return;
      for (const problem of problemsOf(error)) log.problem(problem);
      await this.#results.failSetUp(error, this.#secrets);
    }
  }

  /** Says at once why the command's own output may mislead. The report repeats it. */
  #showDoubts({ error, exitCode, use, useRemark, proof }: Partial<RunRecord>): void {
    const { log } = this.#context;
    if (error) log.problem({ severity: 'error', message: error });
    else if (exitCode === 0 && proof !== 'off' && isDoubtful(use)) log.warn(`${this.profile.name}: ${useRemark}`);
  }

  /** Tears down whatever has been started, and gives what is left. */
  async end(): Promise<string[]> {
    await this.#prepared?.catch(() => {});
    this.#prepared = undefined;
    const held = this.#held;
    this.#held = undefined;
    if (!held) return [];
    held.unwatch();
    // "down" may have asked too late for the watch to have seen it.
    if (await held.setup.read('stop').catch(() => false)) this.#stop.abort(new TornDown(this.profile.name));
    const { left } = await tearDown(held.setup, this.#context);
    held.release();
    return left;
  }
}
