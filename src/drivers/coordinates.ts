/** A Maven artifact. `version` may be dynamic: a range, `1.+` or `latest.release`. */
export interface Dependency {
  group: string;
  artifact: string;
  version: string;
  classifier?: string;
  /** Unset: `jar`. */
  extension?: string;
  /** `*` matches anything; Gradle's `transitive = false` is `*` for both. */
  exclusions?: { group: string; artifact: string }[];
}

export type Repository =
  /** A Maven layout behind an `http:`, `https:` or `file:` URL. */
  | { kind: 'maven'; url: string; id?: string; username?: string; password?: string }
  /** Maven Central, at the address that the user's Maven set-up gives. */
  | { kind: 'central' }
  /** The user's local Maven repository. */
  | { kind: 'local' }
  | { kind: 'flat'; directories: string[] };

/** `group:artifact:version[:classifier][@extension]`, as Gradle writes it. */
export function formatDependency({ group, artifact, version, classifier, extension }: Dependency): string {
  return `${group}:${artifact}:${version}${classifier ? `:${classifier}` : ''}${extension ? `@${extension}` : ''}`;
}

/** The reverse of `formatDependency`; `undefined` for text of another shape. Only a flat directory has no group. */
export function parseDependency(text: string): Dependency | undefined {
  const match = /^([^\s:@]*):([^\s:@]+):([^:@]+)(?::([^\s:@]+))?(?:@(\w+))?$/.exec(text.trim());
  if (!match) return undefined;
  const [, group = '', artifact = '', version = '', classifier, extension] = match;
  return { group, artifact, version, ...(classifier && { classifier }), ...(extension && { extension }) };
}
