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
  let text = `${group}:${artifact}:${version}`;
  if (classifier) text += `:${classifier}`;
  if (extension) text += `@${extension}`;
  return text;
}

/** Whether a coordinate's part is one harmless path segment. */
export function isSafeSegment(part: string): boolean {
  return /^[\w+~-][\w.+~-]*$/.test(part) && !part.includes('..');
}

/** `group:artifact[:version][:classifier][@extension]` */
const COORDINATE = /^([^:@]*):([^:@]+)(?::([^:@]*))?(?::([^:@]+))?(?:@(\w+))?$/;

/** A jar in a flat directory has no group, and may have no version. A variable that is not set is reported later. */
function isValid({ group, artifact, version, classifier }: Dependency): boolean {
  const isName = (name: string) => isSafeSegment(name) || name.includes('${env.');
  if (!isName(artifact)) return false;
  if (group && (!isName(group) || version === '')) return false;
  if (classifier && !isName(classifier)) return false;
  const leavesItsDirectory = /[/\\]|\.\./.test(version);
  return !leavesItsDirectory;
}

/** The reverse of `formatDependency`. */
export function requireDependency(text: string, where: Location = {}): Dependency {
  const [, group = '', artifact = '', version = '', classifier, extension] = COORDINATE.exec(text.trim()) ?? [];
  const dependency: Dependency = { group, artifact, version };
  if (classifier) dependency.classifier = classifier;
  if (extension) dependency.extension = extension;
  if (isValid(dependency)) return dependency;
  throw new UsageError(`"${text}" is not a Maven coordinate.`, {
    ...where,
    remedy: 'Write group:artifact:version, such as org.postgresql:postgresql:42.7.4.',
  });
}

/** `id=` or `id::` ahead of an address. */
const ID_PREFIX = /^([\w.-]+)(?:=|::)/;
/** It has two letters or more, unlike a Windows drive. */
const URL_SCHEME = /^[a-z][a-z\d+.-]+:/i;

function repositoryUrl(address: string, base: string, where: Location): URL {
  const url = URL_SCHEME.test(address) ? URL.parse(address) : pathToFileURL(path.resolve(base, address));
  if (url && ['http:', 'https:', 'file:'].includes(url.protocol)) return url;
  const withoutCredentials = address.replace(/\/\/.*@/, '//');
  throw new UsageError(`"${withoutCredentials}" is not a repository that db-matrix can read.`, {
    ...where,
    remedy: 'Give an http, https or file URL, a directory, "central" or "local".',
  });
}

/** A repository as a user writes it: `central`, `local`, a URL, `id=URL`, or the path of a Maven layout. */
export function parseRepository(text: string, base: string, where: Location = {}): Repository {
  if (/^(maven)?central(\(\))?$/i.test(text)) return { kind: 'central' };
  if (/^(maven)?local(\(\))?$/i.test(text)) return { kind: 'local' };
  const url = repositoryUrl(text.replace(ID_PREFIX, ''), base, where);
  const { username, password } = url;
  url.username = '';
  url.password = '';
  const repository: Repository = { kind: 'maven', url: url.href.replace(/\/$/, '') };
  const id = ID_PREFIX.exec(text)?.[1];
  if (id) repository.id = id;
  if (username) {
    repository.username = unescapeUrl(username);
    repository.password = unescapeUrl(password);
  }
  return repository;
}
