import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { realFile } from '../handoff/files/overwrite.ts';
import { idOf, type Job } from '../matrix/job.ts';
import { errorText, Failure, UsageError } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { ifPresent, kindOf } from '../shared/files/fs.ts';
import { Lock, type Release } from '../shared/files/lock.ts';
import { secretHider } from '../shared/secrets/hide.ts';
import { type KnownFailuresList, RECORD_FILE, type RunRecord, writeRecord } from '../verdict/run-record.ts';

export const DEFAULT_RESULTS = '.db-matrix';

/** Makes this process the only one that writes results into a directory. */
export async function lockResults(directory: string, home: string): Promise<Release> {
  const lock = new Lock(home, `results-${digest(await realFile(directory))}`);
  const release = await lock.tryAcquire();
  if (release) return release;
  throw new Failure(`Another run (process ${lock.holder()?.pid ?? 'unknown'}) is writing its results here.`, {
    file: directory,
    remedy: 'Wait until it has ended, or stop it with "db-matrix down".',
  });
}

/** Removes the results of the run before, so that `report` never mixes two runs. */
export async function clearResults(root: string): Promise<void> {
  await mkdir(root, { recursive: true });
  if (!kindOf(path.join(root, '.gitignore'))) await writeFile(path.join(root, '.gitignore'), '*\n');
  for (const name of await readdir(root)) {
    if (kindOf(path.join(root, name, RECORD_FILE))) await rm(path.join(root, name), { recursive: true });
  }
}

/** As the names in our copies of the reports are, with which these must agree. */
function listWithoutSecrets({ file, entries }: KnownFailuresList, hide: (text: string) => string): KnownFailuresList {
  return { file: hide(file), entries: entries.map((entry) => ({ ...entry, test: hide(entry.test) })) };
}

function withoutSecrets(record: RunRecord, secrets: string[]): RunRecord {
  const hide = secretHider(secrets);
  const { repeat, error, useRemark, reportsAsked, knownFailures, notes } = record;
  return {
    ...record,
    repeat: repeat && hide(repeat),
    error: error && hide(error),
    useRemark: useRemark && hide(useRemark),
    reportsAsked: reportsAsked && hide(reportsAsked),
    knownFailures: knownFailures && listWithoutSecrets(knownFailures, hide),
    notes: notes?.map(hide),
  };
}

/** What can be said of a job before it runs. */
type JobFacts = Pick<RunRecord, 'engine' | 'notes' | 'allowFailure' | 'repeat'>;

/** One job's directory of results: `$DB_RESULTS_DIR`. */
export class JobResults {
  readonly root: string;
  readonly job: Job;
  readonly directory: string;
  readonly #initialRecord: RunRecord;

  constructor(root: string, job: Job, facts: JobFacts) {
    const hasAxesOrShards = idOf(job) !== job.profile;
    this.root = root;
    this.job = job;
    this.directory = path.join(root, idOf(job));
    this.#initialRecord = { format: 1, profile: job.profile, job: hasAxesOrShards ? job : undefined, ...facts };
  }

  /** Only what an earlier run has made is replaced. */
  async #mayReplace(): Promise<boolean> {
    if (kindOf(this.directory) === 'file') return false;
    const names = (await ifPresent(readdir(this.directory))) ?? [];
    return names.length === 0 || names.some((name) => name.startsWith(RECORD_FILE));
  }

  async #requireOurs(): Promise<void> {
    if (await this.#mayReplace()) return;
    throw new UsageError('results: this exists and was not made by db-matrix, so it is not replaced.', {
      file: this.directory,
      remedy: 'Name a directory that holds nothing else.',
    });
  }

  /** Empties the directory, and writes down a run that has no exit code: red, until `finish` says otherwise. */
  async begin(secrets: string[], error?: string): Promise<void> {
    await this.#requireOurs();
    await this.finish({ error }, secrets);
    // The record stays throughout, since it is what marks the directory as ours.
    for (const name of await readdir(this.directory)) {
      if (name !== RECORD_FILE) await rm(path.join(this.directory, name), { recursive: true, force: true });
    }
  }

  failSetUp(error: unknown, secrets: string[]): Promise<void> {
    return this.begin(secrets, `set-up failed: ${errorText(error, secrets)}`);
  }

  finish(outcome: Partial<RunRecord>, secrets: string[]): Promise<void> {
    const notes = [...(this.#initialRecord.notes ?? []), ...(outcome.notes ?? [])];
    const record = { ...this.#initialRecord, ...outcome, notes: notes.length > 0 ? notes : undefined };
    return writeRecord(this.directory, withoutSecrets(record, secrets));
  }
}
