import type { Connection } from '../sql/connection.ts';

/** A database whose name begins so is a template or a copy of ours. */
export const OWN_PREFIX = 'db_matrix_';

/** What an engine is given to work on its server with. */
export interface Admin {
  connection: Connection;
  /** db-matrix has started the server, so all sessions and accounts are the set-up's. */
  isOwnServer: boolean;
  /** Runs the statement that makes a database, and sees to it that tear-down drops that one. */
  create(name: string, statement: string): Promise<void>;
}

/** A database as it was at one moment. Plain data. */
export interface Template<Details = unknown> {
  name: string;
  /** The database that it was taken from. */
  source: string;
  /** About the room that a copy takes. */
  bytes: number;
  /** What copies lack, each as a noun for the user. */
  losses: string[];
  /** All that the engine needs to make a copy, beyond the database `name`. */
  details: Details;
}

export interface AdminRequest {
  /** The profile's own. */
  database: string;
  isOwnServer: boolean;
  /** The tests run meanwhile, and their work is counted. */
  isBesideTests: boolean;
  open(database: string): Promise<Connection>;
}

/** How to keep a template on a server, and to make copies of it. */
export interface Templates<Details = unknown> {
  /** Logs in where the session is in no copy's way. */
  logIn(request: AdminRequest): Promise<Connection>;
  take(admin: Admin, source: string, name: string): Promise<Template<Details>>;
  copy(admin: Admin, template: Template<Details>, name: string): Promise<void>;
  /**
   * Ends all other sessions, and sums up what the server holds outside these databases and our own, such as roles and
   * settings. `undefined`: a change could go unnoticed.
   */
  restOfServer?(connection: Connection, databases: string[]): Promise<string | undefined>;
}
