import { readFile } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { isJob, type Job } from '../matrix/job.ts';
import { ifPresent, writeAtomically } from '../shared/files/fs.ts';
import { PROOFS, USES } from '../shared/proof.ts';
import { WORK_UNITS } from '../shared/work.ts';

export const RECORD_FILE = 'db-matrix.json';
/** The directory of the files that `keep` names. A report among them is not counted a second time. */
export const KEPT_FILES = 'kept-files';

const recordSchema = v.object({
  format: v.literal(1),
  profile: v.string(),
  /** The matrix's entry, where it has axes or shards. */
  job: v.optional(v.custom<Job>(isJob)),
  engine: v.optional(v.string()),
  allowFailure: v.optional(v.boolean()),
  /** The product and version that the server reported; for an embedded engine, the driver's file. */
  server: v.optional(v.string()),
  /** For each axis that names a runtime, the versions that ran. None: it was not found. Unset: it cannot be told. */
  runtimes: v.optional(v.array(v.object({ axis: v.string(), ran: v.optional(v.array(v.string())) }))),
  setupMs: v.optional(v.number()),
  testMs: v.optional(v.number()),
  /** Missing until the command has ended. */
  exitCode: v.optional(v.number()),
  /** Why the tests could not run, or cannot be trusted. */
  error: v.optional(v.string()),
  /** How many reports were there before the command, and untouched by it. */
  leftOver: v.optional(v.number()),
  /** The `reports` input, if it was given. */
  reportsAsked: v.optional(v.string()),
  /** How to make this test runner write a report. */
  reportHint: v.optional(v.string()),
  use: v.optional(v.picklist(USES)),
  useRemark: v.optional(v.string()),
  /** What the server counted while the tests ran. */
  work: v.optional(v.number()),
  workUnit: v.optional(v.picklist(WORK_UNITS)),
  /** Whether each companion was used. That is shown, and decides nothing. */
  companions: v.optional(v.array(v.object({ profile: v.string(), use: v.picklist(USES) }))),
  minTests: v.optional(v.number()),
  proof: v.optional(v.picklist(PROOFS)),
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests: v.optional(v.boolean()),
  /** The profile's list, as it was when the tests ran. */
  knownFailures: v.optional(
    v.object({
      file: v.string(),
      entries: v.array(v.object({ test: v.string(), line: v.number(), mayPass: v.boolean() })),
    }),
  ),
  /** Maven or Gradle was told to go on after failing tests, so its exit code says nothing about them. */
  wentOn: v.optional(v.boolean()),
  /** The exit codes by which this command says that tests have failed, and no more. */
  failureCodes: v.optional(v.array(v.number())),
  /** A clause: what shows that tests are missing from the reports, if any has failed. */
  incomplete: v.optional(v.string()),
  /** The last errors that the server logged while the command ran. */
  serverErrors: v.optional(v.array(v.string())),
  /** Where in the repository the failing tests are, as far as that is sure. */
  places: v.optional(
    v.array(v.object({ name: v.string(), suites: v.string(), file: v.string(), line: v.optional(v.number()) })),
  ),
  /** What else a reader should know. */
  notes: v.optional(v.array(v.string())),
  /** The command that repeats this on a laptop. */
  repeat: v.optional(v.string()),
});

/** What one profile's run knows that its reports do not say. */
export type RunRecord = v.InferOutput<typeof recordSchema>;

export type KnownFailuresList = NonNullable<RunRecord['knownFailures']>;

export type TestPlace = NonNullable<RunRecord['places']>[number];

export function writeRecord(directory: string, record: RunRecord): Promise<void> {
  return writeAtomically(path.join(directory, RECORD_FILE), `${JSON.stringify(record, undefined, 2)}\n`);
}

/** `undefined` where the results were not made by db-matrix. */
export async function readRecord(directory: string): Promise<RunRecord | undefined> {
  const text = await ifPresent(readFile(path.join(directory, RECORD_FILE), 'utf8'));
  try {
    return text === undefined ? undefined : v.parse(recordSchema, JSON.parse(text));
  } catch {
    return {
      format: 1,
      profile: path.basename(directory),
      error: `${RECORD_FILE} is damaged, or from a newer db-matrix`,
    };
  }
}
