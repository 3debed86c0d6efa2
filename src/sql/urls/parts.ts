import type { Address } from './address.ts';

/** What a JDBC URL says. */
export interface UrlParts {
  /** Empty for an in-process database, and for a name that only the driver can look up. */
  addresses: Address[];
  embedded?: boolean;
  inMemory?: boolean;
  /** The URL names no server, and means the local one. */
  implicitHost?: boolean;
  database?: string;
  /** Oracle: `database` is an instance's SID, not a service. */
  sid?: boolean;
  username?: string;
  password?: string;
  /** By lower-case name. */
  parameters?: Map<string, string>;
}
