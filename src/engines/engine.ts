import type { Connection, Login, SqlClient } from '../sql/connection.ts';
import type { ConnectionStrings } from '../sql/connection-strings.ts';
import type { ScriptClient } from '../sql/scripts/session.ts';
import type { ScriptSyntax } from '../sql/scripts/split.ts';
import type { JdbcUrl, UrlSyntax } from '../sql/urls/jdbc-url.ts';
import type { ClientTools } from './client-tools.ts';
import type { Account, ContainerDescription } from './container.ts';
import type { Databases } from './databases.ts';
import type { Ecosystem } from './ecosystem.ts';
import type { Extensions } from './extensions.ts';
import type { MeterDescription } from './meter.ts';
import type { NativeDescription } from './native.ts';
import type { Templates } from './templates.ts';
import type { TlsDescription } from './tls.ts';

export interface EmptyRequest {
  connection: Connection;
  login: Login;
  url: JdbcUrl;
  /** How long to wait for a lock. The server must give up too, or it would drop things after we have said that it failed. */
  seconds: number;
  /** Drops the tables and views of the connection's own schema, by JDBC's metadata. */
  dropTables(): Promise<void>;
}

export interface DefaultDriver {
  /** The URLs that it accepts, after `jdbc:`. */
  url: RegExp;
  /** They run on Java 17. */
  coordinates: string[];
  /** What takes their place on an older Java, by the newest Java that needs it. */
  upToJava?: Record<number, string[]>;
  className: string;
  /** Another class, for the profiles whose own jars and coordinates, joined by spaces, match. */
  variant?: [jars: RegExp, className: string];
}

/** What our code in a build or a test JVM must know of an engine. `Profile.java` reads it. */
export interface JvmFacts {
  /** The simple name of its Hibernate dialect, before "Dialect". */
  hibernateDialect?: string;
  /** The artifact of org.flywaydb that Flyway needs for it. */
  flywayModule?: string;
  /** Quarkus's `db-kind`. */
  quarkusKind?: string;
  /** Micronaut Data's dialect. */
  micronautDialect?: string;
  /** Its driver takes a whole script, and knows its quoting better than we do. */
  takesWholeScript?: boolean;
  /** Matches the start of a URL, after `jdbc:`, whose database Spring Boot gives a schema by itself. */
  embeddedInSpring?: RegExp;
  /** Matches the whole of a URL, after `jdbc:`, whose database goes with its last connection. */
  goesWhenClosed?: RegExp;
}

/** A wire protocol that we speak ourselves. Its engines share one such object, whose code is loaded on use. */
export interface Protocol {
  client(): Promise<SqlClient>;
  scriptClient(): Promise<ScriptClient>;
}

/** All that db-matrix knows about one database product. */
export interface Engine {
  ecosystem?: Ecosystem;
  /** Matches the simple name of its Hibernate dialects. */
  dialect?: RegExp;
  /** Matches what follows `jdbc:`. */
  url?: RegExp;
  driver?: RegExp;
  /** Its JDBC URLs that are not `jdbc:scheme://host:port/database`. The first that fits counts. */
  urlSyntaxes?: UrlSyntax[];
  /** Set if a database is one file, which set-up can make and copy. */
  urlOfFile?(file: string): string;
  /** Unset: we log in through JDBC. */
  protocol?: Protocol;
  /** A client for a file that needs no Java, if this Node has one. */
  builtInClient?(): SqlClient | undefined;
  connectionStrings?: ConnectionStrings;
  port?: number;
  /** The JDBC driver of a profile that names none. */
  defaultDriver?: DefaultDriver;
  r2dbc?: {
    /** The coordinates of its R2DBC driver. */
    driver: string;
    /** The URLs, after `jdbc:`, that can be put in that driver's form. */
    url: RegExp;
    /** What takes the place of `r2dbc:` and that match. Unset: the match stays. */
    start?: string;
  };
  defaultUrl?(database: string): string;
  /** What a profile gets where it names none. */
  account?: Partial<Account>;
  /** A query that any user may run. */
  probe?: string;
  script?: ScriptSyntax;
  /** Drops what the profile names or owns in a database that we did not start, and nothing else. */
  empty?(request: EmptyRequest): Promise<void>;
  /** The server's counts of successful log-ins, with this connection's. `undefined` if it cannot give them at once. */
  countLogins?(connection: Connection): Promise<Record<string, number> | undefined>;
  /** How to count what a server of ours does. */
  meter?: MeterDescription;
  jvm?: JvmFacts;
  /** Classes that a JVM loads once it opens this engine, and not when the driver only registers. */
  openedClasses?: string[];
  /** Its JDBC classes through which a test JVM opens it, so that `redirect` can give it another database. */
  connectingClasses?: string[];
  /** Each row is a statement that drops something of the current schema that JDBC's metadata does not show. */
  dropsQuery?: string;
  /** Unset: we make no more databases on its servers. */
  databases?(): Promise<Databases>;
  /** Unset: a worker's database is made empty, and filled again by the `init` scripts. */
  templates?(): Promise<Templates>;
  /** How its log marks an error, other than by ERROR, FATAL or PANIC. */
  errorInLog?: RegExp;
  extensions?: Extensions;
  clientTools?(): Promise<ClientTools>;
  container?: ContainerDescription;
  native?: NativeDescription;
  /** Unset: it takes no `tls`. */
  tls?: TlsDescription;
}
