import type { Logger } from '../../shared/log.ts';
import type { Bytes, Connection, Login } from '../connection.ts';
import type { Connect, Place, ReadingState, Statement, Step } from './steps.ts';

/** What the sessions of one profile's scripts share. */
export interface SessionContext {
  login: Login;
  /** Logs in as the profile's user, to the profile's database unless another is named. */
  open(database?: string): Promise<Connection>;
  /** We have started the server, so we may make the accounts that a dump names. */
  ownsServer: boolean;
  /** `bytes` with each line that is not UTF-8 taken for Latin-1. The user is told. */
  fromLatin1(bytes: Bytes, place: Place): Bytes;
  log: Logger;
}

/** The connection of one script. */
export interface Session {
  run(statement: Statement): Promise<void>;
  connect?(step: Connect): Promise<void>;
  isInTransaction(): Promise<boolean>;
  close(): Promise<void>;
}

/** Runs one profile's scripts. */
export interface ScriptRunner {
  openSession(connection: Connection, state: ReadingState): Session;
  /** Called after the last script. */
  finish?(): Promise<void>;
}

/** How an engine's own command-line client reads and runs a script. */
export interface ScriptClient {
  /** Whether it begins by taking a backslash in a string for an escape. */
  backslashEscapes: boolean;
  read(file: string, state: ReadingState): AsyncGenerator<Step>;
  runner(context: SessionContext): ScriptRunner;
}
