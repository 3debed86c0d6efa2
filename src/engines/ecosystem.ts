// How projects, their languages and their libraries know an engine. Every field is optional, so a new engine needs no
// change to a language, and a new language none to an engine.

import type { Account } from './container.ts';
import type { EngineName } from './registry.ts';

/** By the name of a folder of `src/languages/`. */
type ByLanguage<T> = Record<string, T>;

/** The parts of a connection, as a project writes it. */
export interface WrittenConnection {
  username?: string;
  password?: string;
  host?: string;
  port?: string;
  database?: string;
  /** With its `?`. */
  query?: string;
}

/** A form of a connection that is no URL. */
export interface Dsn {
  parse(text: string): WrittenConnection | undefined;
  /** A profile's connection in that form. */
  write(database: string, query: string): string;
}

export interface SchemeRule {
  scheme: string;
  /** The project's manifests must have this. */
  with?: RegExp;
  /** They must not have this. */
  without?: RegExp;
}

export interface SqlAlchemyDriver {
  /** As it follows the `+` in a scheme. */
  name: string;
  package: string;
  /** Finds it in a manifest. */
  sign: RegExp;
  modes: ('sync' | 'async')[];
}

export interface SqlAlchemyDialect {
  name: string;
  /** Of those for one mode, the first that the project has is taken, or else the first of all. */
  drivers: SqlAlchemyDriver[];
  /** The modules of its default drivers, each with the scheme of the one that a project most likely has in its place. */
  inPlaceOfDefaults?: Record<string, string>;
}

/** What its servers and drivers say when the tests do not get as far as their SQL. */
export interface WiringErrors {
  /** The client tools that projects most often run, and that the profile key `clients` gives. */
  clientTools?: string[];
  /** Those that no other engine has, each with its remedy. */
  own?: { sign: RegExp; remedy: string }[];
  /** A group has the database's name. */
  unknownDatabase?: RegExp;
  /** A group has the user's name. */
  unknownAccount?: RegExp;
  /** Nothing listens at the address. Case is ignored. */
  noServer?: RegExp;
  /** Finds the lines of a server's log that may be any of these. */
  inServerLog?: RegExp;
}

/** What the images of a Compose file or a CI job show, beyond the official one's name and variables. */
export interface Images {
  /** Finds those of its servers that have none of its words in their names. */
  servers?: RegExp;
  /** Finds its poolers and proxies, by the name of an image or of a service. */
  proxies?: RegExp;
  /** The official image's variable for each that another image has in its place. */
  variables?: Record<string, string>;
  /** What a server has where no variable asks for anything else. */
  account?: Partial<Account>;
}

export interface Ecosystem {
  /** Matches each whole word for it, in lower case and with no version. Its drivers' names count, as they do in a URL. */
  words?: RegExp;
  /** A part of each of its usual names, which no ordinary word has. Unset: the engine's name. */
  stems?: string[];
  /** Matches the names of tests that are too short to have a stem. */
  shortNames?: RegExp;
  /** The engine whose settings and scripts serve, where a project has none for this one. */
  nearest?: EngineName;
  images?: Images;

  /** Its URLs may name a file or memory, as `NAME:path`. */
  hasFileUrls?: boolean;
  /** Its database is a file that every language can open, so `init` leads the tests to the profile's. */
  isPlainFile?: boolean;
  dsn?: Dsn;
  /** The variables of its clients, which set-up gives as one whole connection. */
  clientVariables?: RegExp;

  /** The programs by which a project's CI sends it SQL. */
  clients?: string[];
  /** The program that makes the database which its last argument names. */
  databaseCreator?: string;
  /** The database that every server has, and to which CI connects in order to make another. */
  maintenanceDatabase?: string;
  /** `create schema` makes no database. */
  hasSchemasInDatabase?: boolean;

  /** Finds one of its drivers in a project's manifests. */
  drivers?: ByLanguage<RegExp>;
  /** The package to suggest to a project that has no driver. */
  usualDriver?: ByLanguage<string>;
  /** What code imports, as an error names it when it is not installed. */
  driverModules?: ByLanguage<string[]>;
  /** What a variable for the whole connection gets, where that is not the language's usual form. */
  connection?: ByLanguage<string>;
  /** The `url-scheme` that a language's libraries need. The first rule that fits counts. */
  urlSchemes?: ByLanguage<SchemeRule[]>;
  prismaScheme?: string;
  /** Its backend in `django.db.backends`, and the package that this needs. */
  django?: { backend: string; driver: string };
  sqlAlchemy?: SqlAlchemyDialect;
  /** A file that Maven's plugins and its test JVMs can open in turn, since each lets go with its last connection. */
  sharedFileUrl?: string;

  errors?: WiringErrors;
}
