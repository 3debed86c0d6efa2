import path from 'node:path';
import { unescape as unescapeUrl } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { type Location, UsageError } from '../shared/errors/errors.ts';

/** A Maven artifact. `version` may be dynamic: a range, `1.+` or `latest.release`. */
export interface Dependency {
  group: string;
  artifact: string;
  version: string;
  classifier?: string;
  /** Unset: `jar`. */
  extension?: string;
  exclusions?: Exclusion[];
}

/** `*` matches anything; Gradle's `transitive = false` is `*` for both. */
export interface Exclusion {
  group: string;
  artifact: string;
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

/** Whether a coordinate's part is one harmless path segment. */
export function isSafeSegment(part: string): boolean {
  return /^[\w+~-][\w.+~-]*$/.test(part) && !part.includes('..');
}

/** The reverse of `formatDependency`. A jar in a flat directory has no group, and may have no version. */
export function requireDependency(text: string, where: Location = {}): Dependency {
  const match = /^([^:@]*):([^:@]+)(?::([^:@]*))?(?::([^:@]+))?(?:@(\w+))?$/.exec(text.trim());
  const [, group = '', artifact = '', version = '', classifier, extension] = match ?? [];
  const names = [group || 'none', artifact, classifier ?? 'none'];
  const versionFits = version === '' ? group === '' : !/[/\\]|\.\./.test(version);
  if (!versionFits || !names.every((name) => isSafeSegment(name) || name.includes('${env.'))) {
    throw new UsageError(`"${text}" is not a Maven coordinate.`, {
      ...where,
      remedy: 'Write group:artifact:version, such as org.postgresql:postgresql:42.7.4.',
    });
  }
  return { group, artifact, version, ...(classifier && { classifier }), ...(extension && { extension }) };
}

/** A repository as a user writes it: `central`, `local`, a URL, `id=URL`, or the path of a Maven layout. */
export function parseRepository(text: string, base: string, where: Location = {}): Repository {
  if (/^(maven)?central(\(\))?$/i.test(text)) return { kind: 'central' };
  if (/^(maven)?local(\(\))?$/i.test(text)) return { kind: 'local' };
  const [, id, address = ''] = /^(?:([\w.-]+)(?:=|::))?(.*)$/s.exec(text) ?? [];
  const isUrl = /^[a-z][a-z\d+.-]+:/i.test(address);
  const url = isUrl ? URL.parse(address) : pathToFileURL(path.resolve(base, address));
  if (!url || !['http:', 'https:', 'file:'].includes(url.protocol)) {
    throw new UsageError(`"${address.replace(/\/\/.*@/, '//')}" is not a repository that db-matrix can read.`, {
      ...where,
      remedy: 'Give an http, https or file URL, a directory, "central" or "local".',
    });
  }
  const credentials = url.username && { username: unescapeUrl(url.username), password: unescapeUrl(url.password) };
  url.username = '';
  url.password = '';
  return { kind: 'maven', url: url.href.replace(/\/$/, ''), ...(id && { id }), ...credentials };
}
