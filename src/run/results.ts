import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { realFile } from '../handoff/files/overwrite.ts';
import { idOf } from '../matrix/job.ts';
import { errorText, Failure, UsageError } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { ifPresent, kindOf } from '../shared/files/fs.ts';
import { Lock, type Release } from '../shared/files/lock.ts';
import { hideSecrets, secretHider } from '../shared/secrets/hide.ts';
import { RECORD_FILE, type RunRecord, writeRecord } from '../verdict/run-record.ts';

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
function hiddenIn({ file, entries }: NonNullable<RunRecord['knownFailures']>, secrets: string[]) {
  const hide = secretHider(secrets);
  return { file: hide(file), entries: entries.map((entry) => ({ ...entry, test: hide(entry.test) })) };
}

/** One job's directory of results: `$DB_RESULTS_DIR`. */
export class JobResults {
  readonly root: string;
  readonly directory: string;
  readonly #known: RunRecord;

  /** `known` is what can be said before the run. */
  constructor(root: string, known: RunRecord) {
    this.root = root;
    this.directory = path.join(root, known.job ? idOf(known.job) : known.profile);
    this.#known = known;
  }

  /** Only what an earlier run has made is replaced. */
  async #requireOurs(): Promise<void> {
    const names =
      kindOf(this.directory) === 'file' ? [this.directory] : ((await ifPresent(readdir(this.directory))) ?? []);
    const hasRecord = names.some((name) => name.startsWith(RECORD_FILE));
    if (names.length === 0 || hasRecord) return;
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
    const record = { ...this.#known, ...outcome };
    const notes = [...(this.#known.notes ?? []), ...(outcome.notes ?? [])];
    const hide = (text?: string) => text && hideSecrets(text, secrets);
    return writeRecord(this.directory, {
      ...record,
      repeat: hide(record.repeat),
      error: hide(record.error),
      useRemark: hide(record.useRemark),
      reportsAsked: hide(record.reportsAsked),
      knownFailures: record.knownFailures && hiddenIn(record.knownFailures, secrets),
      notes: notes.length > 0 ? notes.map((note) => hideSecrets(note, secrets)) : undefined,
    });
  }
}
