// How to start an engine's image, so that the profile's account works.

import type { JdbcUrl } from '../sql/urls/jdbc-url.ts';

export interface Account {
  username: string;
  password: string;
  database: string;
}

/** What the image's own variables, in a profile's `container.env`, say about accounts. */
export interface GivenAccount extends Partial<Account> {
  adminPassword?: string;
}

/** The names of those variables. Of several for one thing, the first that is set counts. */
export interface AccountVariables extends Partial<Record<keyof GivenAccount, string[]>> {
  /** The user whose password `adminPassword` is. */
  admin?: string;
  /** These ask for an administrator with no password. */
  noAdminPassword?: string[];
  /** The user that the image makes, if no variable names one. */
  usualUsername?: string;
  /** With one of these values, the server asks for no password. */
  anyPassword?: [name: string, value: string][];
  /** These ask for a random password, which the administrator gets from us anyway. */
  randomAdminPassword?: string[];
  /** They may name another user or database than the profile's, which is then made beside it. */
  allowsSecondAccount?: boolean;
}

/** SQL for the administrator. With `unless`, it is left out if that query gives a row. */
export type AccountStatement = string | { sql: string; unless: string };

/** What a container is started for. */
export interface LaunchRequest extends Account {
  url: JdbcUrl;
  image: string;
  /** The image's own variables, under the profile's. */
  imageEnv: Record<string, string>;
  given: GivenAccount;
  serverSettings: Record<string, string>;
  /** The names of those that hold a secret, and so must be on no command line. */
  secretSettings: string[];
  /** A random password that every engine allows and every start-up script can carry. */
  randomPassword: string;
  tune: boolean;
  /** Compose has started the image with `given` alone, so only `provision` and `grant` can do more. */
  isStarted?: boolean;
}

/** How to start an image so that the profile's account ends up working. */
export interface Launch {
  env?: Record<string, string>;
  /** Options of `docker run`. */
  options?: string[];
  /** The container's command, in place of the image's. */
  command?: string[];
  /** Flags for the server, after the image's own command if that is one of `ContainerDescription.servers`. */
  flags?: string[];
  /** A file that must be in the container when it starts. Its directory is made writable. */
  file?: { directory: string; name: string; content: string };
  /** Files of settings, by their paths in the container. None may write to them. */
  settingsFiles?: Record<string, string>;
  /** Where the data is, if it can be kept in memory. */
  dataDirectory?: string;
  /** What the image leaves undone, done by SQL as this user. */
  provision?: Account & { jdbcUrl?(host: string, port: number): string; statements: AccountStatement[] };
  /** Rights beyond the account's own database. An image that gives no way to grant them still works without. */
  grant?: Account & { statements: string[] };
  /** What `provision` does, done by a command inside the container. */
  provisionCommand?: { command: string[]; input: string };
}

export interface ContainerDescription {
  /** Unset: the profile must name one. */
  images?: {
    /** The image that is published for a version as people write it. `undefined`: there is none. */
    of(version: string): string | undefined;
    /** Completes the sentence "Write …". */
    forms: string;
  };
  /** The default. */
  version?: string;
  accountVariables?: AccountVariables;
  /** Unset: it takes no `server-settings`. Else the settings that must stay ours, such as its port. */
  reservedSettings?: RegExp;
  /** The licence that starting the image accepts. */
  licence?: string;
  /** How long a start may take by default. */
  seconds: number;
  /** The port inside the container, where it depends on the URL. */
  port?(url: JdbcUrl): number;
  /** The variable that moves the server to another port. */
  portVariable?: string;
  /** Finds the last argument that does so, among all with spaces between them. Its group is the port. */
  portArgument?: RegExp;
  /** The programs that take `Launch.flags`. */
  servers?: string[];
  /** Given a data directory that it has initialised before, the image just starts the server. */
  skipsInitialisation?: boolean;
  /** These images restart or change the server until they have logged this line. */
  startedLog?: { images: RegExp; line: RegExp };
  /** The rule that the account breaks, if any. */
  refuse?(account: Account, given: GivenAccount): string | undefined;
  /** The URL, changed where the image could not serve it as it is. */
  adaptUrl?(text: string, url: JdbcUrl, image: string): string;
  launch(request: LaunchRequest): Launch;
}
