/** The CA of a server's certificate, by absolute paths with forward slashes. */
export interface Trust {
  /** PEM. */
  ca: string;
  /** JKS, with no password. */
  trustStore: string;
}

/** How a server of ours gets a certificate, and how the JVM's drivers verify it. */
export interface TlsDescription {
  /** `file` has both the certificate and its key. */
  serverSettings(file: string): Record<string, string>;
  /** Its servers cannot all use a key on an elliptic curve. */
  needsRsaKey?: boolean;
  /** The user that the image runs its server as, where it starts as root. */
  userInImage: string;
  /** Matches the names of the JDBC URL's parameters that say whether to use TLS, and whom to trust. */
  ownParameters: RegExp;
  /** What takes their place, as `a=b&c=d`. */
  jdbcQuery(trust: Trust, driverClass: string): string;
  /** The same for the engine's R2DBC driver. */
  r2dbcQuery(caFile: string): string;
  /** What turns TLS off again, where the engine's clients take it from the environment for every server. */
  plainQuery?: string;
}
