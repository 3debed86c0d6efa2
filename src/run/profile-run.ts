import { matrixEntry } from '../matrix/matrix.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { apply } from '../setup/apply.ts';
import { runProfileHooks } from '../setup/hooks.ts';
import { prepare } from '../setup/prepare.ts';
import { type Setup, Slot, TornDown } from '../setup/setup.ts';
import type { Context, Request } from '../setup/state.ts';
import { tearDown } from '../setup/teardown.ts';
import { exportedBy } from '../setup/variables.ts';
import { awaitedLater } from '../shared/async.ts';
import { problemsOf } from '../shared/errors.ts';
import type { Release } from '../shared/lock.ts';
import { ProfileResults } from './results.ts';
import { runTests } from './tests.ts';

export interface RunOptions {
  command: string[];
  reports: string[];
  /** How many commands run side by side. */
  jobs: number;
  failFast: boolean;
  toStderr: boolean;
  /** The command line that runs one profile again. */
  repeat(profile: string): string;
}

/** One profile's part of `db-matrix run`. It holds its set-up's lock from the start to the tear-down. */
export class ProfileRun {
  readonly profile: Profile;
  readonly #options: RunOptions;
  readonly #context: Context;
  readonly #results: ProfileResults;
  /** Stops the whole run. */
  readonly #stop: AbortController;
  #secrets: string[];
  #prepared: Promise<{ setup: Setup; request: Request }> | undefined;
  #held: { setup: Setup; release: Release; unwatch(): void } | undefined;

  constructor(profile: Profile, resultsRoot: string, options: RunOptions, context: Context, stop: AbortController) {
    const { name, allowFailure } = profile;
    this.profile = profile;
    this.#options = options;
    this.#context = context;
    this.#stop = stop;
    this.#secrets = secretsOf(profile, context.settings.properties);
    const known = {
      format: 1,
      profile: name,
      engine: matrixEntry(profile).engine,
      allowFailure,
      repeat: options.repeat(name),
    } as const;
    this.#results = new ProfileResults(resultsRoot, known);
  }

  /** Until its turn comes, the profile is red, so that a run that is killed leaves no green report. */
  markAsNotRun(): Promise<void> {
    return this.#results.begin(this.#secrets, 'not run, since the run stopped before it');
  }

  /** Starts the database and fetches the drivers, unless that is under way. */
  start(): Promise<{ setup: Setup; request: Request }> {
    this.#prepared ??= awaitedLater(this.#prepare());
    return this.#prepared;
  }

  async #prepare(): Promise<{ setup: Setup; request: Request }> {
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

  /** Sets the profile up and runs the tests. `beforeTests` is called once only they are left to do. */
  async test(beforeTests: () => void): Promise<void> {
    const { settings, log, signal } = this.#context;
    const { command, reports, jobs, toStderr } = this.#options;
    await this.#results.begin(this.#secrets);
    try {
      const { setup, request } = await this.start();
      this.#secrets = request.secrets;
      const applied = await apply(request, setup, this.#context);
      await runProfileHooks(setup, this.#context);
      await setup.enter('up');
      beforeTests();
      log.info(`Testing on "${this.profile.name}"`);
      const { error } = await runTests(setup, this.#results, {
        command,
        reports,
        toStderr,
        signal,
        cwd: settings.cwd,
        env: { ...settings.env, ...exportedBy(applied) },
        secrets: this.#secrets,
        isSideBySide: jobs > 1,
        prefix: jobs > 1 ? `[${this.profile.name}] ` : undefined,
      });
      if (error && !signal.aborted) log.problem({ severity: 'error', message: error });
    } catch (error) {
      if (signal.aborted) return;
      for (const problem of problemsOf(error)) log.problem(problem);
      await this.#results.failSetUp(error, this.#secrets);
    }
  }

  /** Tears down whatever has been started, and gives what is left. */
  async end(): Promise<string[]> {
    await this.#prepared?.catch(() => {});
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
