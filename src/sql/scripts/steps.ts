import { UsageError } from '../../shared/errors/errors.ts';
import type { Bytes } from '../connection.ts';

export interface Place {
  file: string;
  line: number;
}

export interface Statement extends Place {
  kind: 'statement';
  /** For psql and mysql, the file's bytes. For any other client, text. */
  sql: string;
  /** The rows of `COPY … FROM STDIN`. They can be read only until the next step is asked for. */
  rows?: AsyncIterable<Bytes>;
  /** psql's `\copy`: the file that has the rows. */
  rowsFile?: string;
  /** psql's `\gexec`: each value that it selects is a statement to run. */
  runsResult?: boolean;
  /** What is probably wrong with it, as a remedy. */
  hint?: string;
}

export interface Connect extends Place {
  kind: 'connect';
  /** Unset: as before. */
  database?: string;
  role?: string;
}

export interface Include extends Place {
  kind: 'include';
  name: string;
  /** The name starts at the including script's directory, and nowhere else. */
  isBesideScript?: boolean;
}

/** One thing that a script tells its client to do. */
export type Step = Statement | Connect | Include | { kind: 'quit' };

/** What a client knows about its session that changes how it reads. The files that a script includes share it. */
export interface ReadingState {
  delimiter: string;
  /** Whether a backslash in a string takes the next character with it. */
  backslashEscapes: boolean;
  keepsComments: boolean;
}

export const USE_A_HOOK =
  'Run the file with the database\'s own client in "hooks.before", which gets the connection as variables.';

export function refusal(message: string, { file, line }: Place, remedy = USE_A_HOOK): UsageError {
  return new UsageError(message, { file, line, remedy });
}

export function textOf(bytes: Bytes): string {
  return Buffer.from(bytes, 'latin1').toString();
}

export function bytesOf(text: string): Bytes {
  return Buffer.from(text).toString('latin1');
}
