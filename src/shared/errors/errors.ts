import { hideSecrets } from '../secrets/hide.ts';

/** A place in a user's file. `file` is absolute; the front ends shorten it. */
export interface Location {
  file?: string;
  line?: number;
}

/** Something wrong with what the user gave us: where, why, and what to do. */
export interface Problem extends Location {
  severity: 'error' | 'warning';
  message: string;
  remedy?: string;
}

export interface FailureDetails extends Location {
  remedy?: string;
  cause?: unknown;
}

/** An expected failure of set-up or tests. It is shown without a stack trace. */
export class Failure extends Error {
  readonly exitCode: number = 1;
  readonly remedy: string | undefined;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, details: FailureDetails = {}) {
    super(message, { cause: details.cause });
    this.remedy = details.remedy;
    this.file = details.file;
    this.line = details.line;
  }

  get problems(): Problem[] {
    return [{ severity: 'error', message: this.message, remedy: this.remedy, file: this.file, line: this.line }];
  }
}

/** Wrong usage, or a bad input file. */
export class UsageError extends Failure {
  override readonly exitCode = 2;
}

/** Several problems, reported together. */
export class Failures extends Failure {
  readonly #problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
    this.#problems = problems;
  }

  override get problems(): Problem[] {
    return this.#problems;
  }
}

/** Every error of one or more profiles. */
export class ProfileErrors extends Failures {
  override readonly exitCode = 2;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const MOVE_OUR_FILES = "DB_MATRIX_HOME moves db-matrix's store and state, and TMPDIR a server's files.";
const DISK_REMEDIES: Record<string, string> = {
  ENOSPC: `The disk is full. Free some room. ${MOVE_OUR_FILES}`,
  EDQUOT: `The disk quota is used up. Free some room. ${MOVE_OUR_FILES}`,
  EROFS: `That place is read-only. ${MOVE_OUR_FILES}`,
  EACCES: `This user may not use that place. ${MOVE_OUR_FILES}`,
};

export function isDiskError(error: unknown): boolean {
  return (codeOf(error) ?? '') in DISK_REMEDIES;
}

/** Any thrown value as problems to show. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof Failure) return error.problems;
  // Where Node cannot make a directory's parent, it reports only that the parent is missing.
  const hidesCause = /^ENOENT: .*, mkdir /.test(messageOf(error));
  const remedy = hidesCause
    ? `A directory above it is read-only, or cannot be made. ${MOVE_OUR_FILES}`
    : DISK_REMEDIES[codeOf(error) ?? ''];
  return [{ severity: 'error', message: messageOf(error), remedy }];
}

/** The messages of any thrown value, fit to be stored. */
export function errorText(error: unknown, secrets: Iterable<string>): string {
  const errors = problemsOf(error).filter(({ severity }) => severity === 'error');
  return hideSecrets(errors.map(({ message }) => message).join('\n'), secrets);
}
