import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { matrixEntry } from '../matrix/matrix.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { type Report, reportOn } from '../report/report.ts';
import { LEG_FILE, type Leg } from '../report/run-record.ts';
import { apply, exportedBy, runHooks } from '../setup/apply.ts';
import { provision } from '../setup/provision.ts';
import { makeRequest } from '../setup/request.ts';
import { type Context, createSession, type Session } from '../setup/session.ts';
import { sweep, tearDown } from '../setup/teardown.ts';
import { awaitedLater, memoize } from '../shared/async.ts';
import { problemsOf, UsageError } from '../shared/errors.ts';
import { displayPath, kindOf } from '../shared/files.ts';
import { writtenPaths } from '../shared/settings.ts';
import { beginLeg, failLeg, runLeg } from './leg.ts';

export interface RunOptions {
  command: string[];
  reports: string[];
  jobs: number;
  failFast: boolean;
  toStderr: boolean;
  /** The command line that runs one profile again. */
  repeat(profile: string): string;
}

const RESULTS = '.db-matrix';

function refuseSharedFiles({ command }: RunOptions, { settings }: Context): void {
  const [file] = writtenPaths(settings);
  const line = command.join(' ');
  if (file) {
    throw new UsageError(`--jobs: every profile would write ${displayPath(settings.cwd, file)}.`, {
      remedy: 'Leave out --jobs, or augment, filter-copy and resources-to.',
    });
  }
  if (/(^|[\s/\\;&])(mvn|gradle)w?(\.cmd|\.bat)?(\s|$)/.test(line) && !/DB_(PROFILE|RESULTS_DIR)/.test(line)) {
    throw new UsageError('--jobs: builds that run side by side would write the same output files.', {
      remedy: 'Leave out --jobs, or give each build a directory of its own with $DB_PROFILE or $DB_RESULTS_DIR.',
    });
  }
}

/** Removes the results of the run before, so that `report` never mixes two runs. */
async function prepareResults(root: string): Promise<void> {
  await mkdir(root, { recursive: true });
  await writeFile(path.join(root, '.gitignore'), '*\n');
  for (const name of await readdir(root))
    if (kindOf(path.join(root, name, LEG_FILE))) await rm(path.join(root, name), { recursive: true });
}

/** Runs the command once for each profile. The next database starts while the present command runs. */
export async function runProfiles(profiles: Profile[], options: RunOptions, outer: Context): Promise<Report> {
  const jobs = Math.min(options.jobs, profiles.length);
  if (jobs > 1) refuseSharedFiles(options, outer);
  const noMore = new AbortController();
  const context = { ...outer, settings: { ...outer.settings, wait: true } };
  const { settings, log, signal } = context;
  const resultsRoot = path.join(settings.cwd, RESULTS);
  const legOf = (profile: Profile): Leg => ({
    format: 1,
    profile: profile.name,
    engine: matrixEntry(profile).engine,
    allowFailure: profile.allowFailure,
    repeat: options.repeat(profile.name),
  });
  await sweep(context);
  await prepareResults(resultsRoot);
  for (const profile of profiles)
    await beginLeg(
      resultsRoot,
      { ...legOf(profile), error: 'not run, since the run stopped before it' },
      secretsOf(profile),
    );

  const sessions = new Map<Profile, Session>();
  const pending: Promise<unknown>[] = [];
  const prepare = memoize(
    (profile: Profile) => profile.name,
    (profile) => {
      const work = async () => {
        for (const secret of secretsOf(profile)) log.mask(secret);
        const session = (await createSession(profile, settings, false)) as Session;
        sessions.set(profile, session);
        const preparing = { ...context, signal: AbortSignal.any([signal, noMore.signal]) };
        const request = await makeRequest(profile, session, preparing);
        await provision(request, session, preparing);
        return { session, request };
      };
      const prepared = awaitedLater(work());
      pending.push(prepared);
      return prepared;
    },
  );
  const release = async (profile: Profile) => {
    const session = sessions.get(profile);
    sessions.delete(profile);
    if (session) await tearDown(session, context);
  };

  const queue = [...profiles];
  async function runOne(profile: Profile): Promise<void> {
    let secrets = secretsOf(profile);
    await beginLeg(resultsRoot, legOf(profile), secrets);
    try {
      const { session, request } = await prepare(profile);
      secrets = request.secrets;
      const applied = await apply(request, session, context);
      await runHooks(session, context);
      if (queue[0]) prepare(queue[0]);
      log.info(`Testing on "${profile.name}"`);
      const env = { ...settings.env, ...exportedBy(applied, settings) };
      const search = { cwd: settings.cwd, patterns: options.reports, resultsRoot };
      const prefix = jobs > 1 ? `[${profile.name}] ` : undefined;
      const { error } = await runLeg(session, {
        ...options,
        leg: legOf(profile),
        search,
        shared: jobs > 1,
        cwd: settings.cwd,
        env,
        signal,
        secrets,
        prefix,
      });
      if (error) log.problem({ severity: 'error', message: error });
    } catch (error) {
      if (signal.aborted || noMore.signal.aborted) return;
      for (const problem of problemsOf(error)) log.problem(problem);
      await failLeg(resultsRoot, legOf(profile), error, secrets);
    } finally {
      await release(profile);
    }
  }
  async function work(): Promise<void> {
    for (let profile = queue.shift(); profile && !signal.aborted; profile = queue.shift()) {
      await runOne(profile);
      if (options.failFast && (await reportOn(resultsRoot, [matrixEntry(profile)])).result === 'failure')
        queue.length = 0;
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: jobs }, work));
  noMore.abort();
  await Promise.allSettled(pending);
  for (const profile of sessions.keys()) await release(profile);
  signal.throwIfAborted();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return reportOn(resultsRoot, profiles.map(matrixEntry));
}
