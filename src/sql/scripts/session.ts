import type { Logger } from '../../shared/log.ts';
import type { Bytes, Connection, Login } from '../connection.ts';
import type { Connect, Place, Statement } from './steps.ts';

/** What the sessions of one profile's scripts share. */
export interface SessionContext {
  login: Login;
  /** Logs in as the profile's user, to the profile's database unless another is named. */
  open(database?: string): Promise<Connection>;
  /** We have started the server, so we may make the accounts that a dump names. */
  ownsServer: boolean;
  /** The MySQL accounts that may have to be made, by their name in SQL. */
  definers: Map<string, { user: string; host: string }>;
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
