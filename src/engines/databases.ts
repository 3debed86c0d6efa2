import type { Connection } from '../sql/connection.ts';

/** How to keep more databases beside the profile's own. */
export interface Databases {
  /** What tells a database from a later one of its name. `undefined`: there is none. */
  identityOf(connection: Connection, name: string): Promise<string | undefined>;
  /** Gives a database that we have made an identity, where the server gives it none. */
  mark?(connection: Connection, name: string, owner: string): Promise<void>;
  drop(connection: Connection, name: string): Promise<void>;
}
