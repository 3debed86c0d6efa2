import * as v from 'valibot';
import { ENGINE_NAMES } from '../../engines/registry.ts';
import type { Problem } from '../../shared/errors/errors.ts';
import { didYouMean } from '../../shared/errors/suggest.ts';
import type { KeyPath } from './document.ts';
import { type ProfileDocument, profileSchema } from './schema.ts';

type Report = (path: KeyPath, message: string, remedy: string) => void;
type Entries = Record<string, { wrapped: object }>;

const MAY_BE_EMPTY = ['username', 'password', 'migrate'];

const SYNONYMS: Record<string, string> = {
  user: 'username',
  driver: 'dependencies',
  port: 'container',
  dialect: 'properties',
  environment: 'env',
  command: 'args',
  volumes: 'files',
};

/** What to do with the keys of a service that has been copied from a compose file or a workflow. */
const SERVICE_KEYS: Record<string, string> = {
  environment: 'The server\'s variables go in "container.env", and those for the tests in "env".',
  command: 'Use "server-settings", or "container.args".',
  options: 'Put it under "container".',
  volumes: 'Name SQL files in "init", and other files in "container.files". The data needs no volume.',
  ports: 'Leave it out: the usual port is used if it is free. Another goes in "url".',
  healthcheck: 'Leave it out: the tests start once a log-in has worked.',
};

function remedyForUnknown(key: string, known: string[], isAtTop: boolean): string {
  if (key.includes('.')) return 'Put it under "properties".';
  if (isAtTop && Object.hasOwn(SERVICE_KEYS, key)) return `${SERVICE_KEYS[key]}`;
  const meant = Object.hasOwn(SYNONYMS, key) ? `${SYNONYMS[key]}` : key;
  return didYouMean(meant, known) ?? `The keys here are ${known.join(', ')}.`;
}

function remedyForValue([key]: KeyPath, value: unknown): string {
  if (key !== 'engine') return 'Correct the value; docs/profiles.md shows each key.';
  return didYouMean(String(value), ENGINE_NAMES) ?? `Use one of ${ENGINE_NAMES.join(', ')}.`;
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `data` without the keys that `entries` lack (each is reported) and without those left empty. */
function knownKeys(data: unknown, entries: Entries, path: KeyPath, report: Report): unknown {
  if (!isMapping(data)) return data;
  const known: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) {
    const schema = Object.hasOwn(entries, key) ? entries[key]?.wrapped : undefined;
    if (!schema) {
      const remedy = remedyForUnknown(key, Object.keys(entries), path.length === 0);
      report([...path, key], `"${key}" is not a known key.`, remedy);
      continue;
    }
    if (value === '' && !MAY_BE_EMPTY.includes(key)) continue;
    known[key] = 'entries' in schema ? knownKeys(value, schema.entries as Entries, [...path, key], report) : value;
  }
  return known;
}

/** The keys of a `profile.yml` that are right. Each one that is not is added to `problems`. */
export function validate(
  data: unknown,
  file: string,
  lineOf: (path: KeyPath) => number,
  problems: Problem[],
): ProfileDocument {
  const report: Report = (path, message, remedy) =>
    problems.push({ severity: 'error', message, remedy, file, line: lineOf(path) });
  const known = knownKeys(data, profileSchema.entries, [], report);
  if (!isMapping(known)) {
    report([], 'The file must be a map of keys.', 'The shortest profile is one line: engine: postgresql');
    return {};
  }
  // The validator would take a list for a map with numbered keys.
  for (const key of ['properties', 'build-properties', 'env', 'server-settings', 'container', 'compose', 'hooks'])
    if (Array.isArray(known[key])) known[key] = '';
  for (const issue of v.safeParse(profileSchema, known).issues ?? []) {
    const path = (issue.path ?? []).map(({ key }) => key as string | number);
    report(path, `"${path.join('.')}" must be ${issue.message}.`, remedyForValue(path, issue.input));
    delete known[String(path[0])];
  }
  return v.parse(profileSchema, known);
}
