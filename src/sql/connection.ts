/** Bytes in a string, one to a character, as Node's `latin1` has them. Patterns work on it, and no byte changes. */
export type Bytes = string;

/** A logged-in connection. */
export interface Connection {
  /** The product and its version, as the server gives them. */
  version: string;
  /** Runs one statement, and gives its rows as text. */
  query(sql: string): Promise<string[][]>;
  close(): Promise<void>;
}

/** Where to log in, and as whom. */
export interface Login {
  jdbcUrl: string;
  host: string;
  port: number | undefined;
  database: string;
  username: string;
  password: string;
  driverClass: string;
  /** The CA of the certificate that we have made for the server. */
  caFile?: string;
}

export interface SqlClient {
  /** Resolves once the user is logged in and a query has answered. */
  open(login: Login): Promise<Connection>;
  /** Ends every attempt and connection. */
  dispose(): void | Promise<void>;
}

/** The server is there, and has refused the user or password. */
export class LoginRefused extends Error {}

export const CONNECT_TIMEOUT = 10_000;
