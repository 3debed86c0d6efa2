import path from 'node:path';
import { parseRepository, requireDependency } from '../../artifacts/coordinates.ts';
import { type Location, UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import { unknownOutput } from '../../shared/outputs.ts';
import type { Environment } from '../../shared/settings.ts';
import { overrideProperties, withConnection } from '../connection-keys.ts';
import { collecting } from '../draft.ts';
import { WINNING_KEYS } from '../overruled.ts';
import type { Profile } from '../profile.ts';
import { MAX_JOBS } from '../rules.ts';
import { findScripts } from '../scripts.ts';
import { expandEnv, referencedValues } from '../variables.ts';
import { type KeyPath, readYaml } from './document.ts';
import type { ProfileDocument } from './schema.ts';
import { validate } from './validate.ts';

type Locate = (...path: KeyPath) => Location;

/** Values that end up in job names, where a mask would hide the profile itself. */
const PUBLIC_KEYS = [
  'engine',
  'version',
  'versions',
  'native',
  'min-tests',
  'shards',
  'workers',
  'runs-on',
  'allow-failure',
];
/** No valid key lies deeper, and an alias can make the data endless. */
const DEEPEST = 3;

function mapTexts(value: unknown, change: (text: string, path: KeyPath) => string, at: KeyPath = []): unknown {
  if (typeof value === 'string' || value === null) return change(value ?? '', at);
  if (typeof value !== 'object') return value;
  if (at.length >= DEEPEST) return {};
  if (Array.isArray(value)) return value.map((item, index) => mapTexts(item, change, [...at, index]));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change, [...at, key])]));
}

function findFiles(profile: Profile, files: Record<string, string> | undefined, locate: Locate) {
  if (!files) return undefined;
  const found: Record<string, string> = {};
  for (const [target, name] of Object.entries(files)) {
    const file = path.resolve(profile.directory, name);
    if (name && kindOf(file)) found[target] = file;
    else {
      const [message, remedy] = [`The file ${name} does not exist.`, "Its path starts at the profile's directory."];
      profile.problems.push({ severity: 'error', message, remedy, ...locate('container', 'files', target) });
    }
  }
  return found;
}

async function applyTo(profile: Profile, document: ProfileDocument, locate: Locate): Promise<Profile> {
  const each = async <T>(key: 'dependencies' | 'repositories' | 'init', read: (text: string) => T | Promise<T>) => {
    const results: T[] = [];
    for (const [index, text] of (document[key] ?? []).entries()) {
      await collecting(profile.problems, locate(key, index), async () => results.push(await read(text)));
    }
    return results;
  };
  for (const key of ['env', 'properties', 'build-properties'] as const) {
    for (const [name, text] of Object.entries(document[key] ?? {})) {
      const problem = unknownOutput(text);
      if (problem) profile.problems.push({ ...problem, ...locate(key, name) });
    }
  }
  if (document.url && !/^(jdbc:|\$\{env\.)/i.test(document.url)) {
    const remedy = 'Write it as jdbc:postgresql://localhost/app, or leave it out.';
    profile.problems.push({ severity: 'error', message: '"url" must be a JDBC URL.', remedy, ...locate('url') });
  }
  const { engine, image, database, url, username, password, env = {}, hooks = {}, container } = document;
  const labels = document['runs-on'] ?? [];
  const repositories = await each('repositories', (text) =>
    text.includes('${env.') ? [] : [parseRepository(text, profile.directory)],
  );
  return {
    ...profile,
    ...{ engine, image, database, env, hooks, allowFailure: document['allow-failure'] ?? false },
    buildProperties: document['build-properties'],
    redirect: document.redirect,
    native: document.native,
    proof: document.proof,
    minTests: document['min-tests'],
    lines: Object.fromEntries(Object.keys(WINNING_KEYS).map((key) => [key, locate(key).line])),
    shards: document.shards,
    workers: document.workers,
    runsOn: labels.length > 1 ? labels : labels[0],
    urlScheme: document['url-scheme'],
    serverSettings: document['server-settings'],
    container: { ...profile.container, ...container, files: findFiles(profile, container?.files, locate) },
    properties: withConnection(overrideProperties(profile.properties, document.properties ?? {}), {
      url,
      username,
      password,
    }),
    dependencies: document.dependencies ? await each('dependencies', requireDependency) : profile.dependencies,
    repositories: [...repositories.flat(), ...profile.repositories],
    init: (await each('init', (name) => findScripts(profile.directory, name))).flat(),
  };
}

/** Reads a `profile.yml`, which overrides what the other files of its directory said. `versions` makes several of it. */
export async function readProfileYaml(file: string, base: Profile, env: Environment): Promise<Profile[]> {
  const { data, lineOf, isNull } = readYaml(file);
  const locate: Locate = (...keys) => ({ file, line: lineOf(keys) });
  const expanded = mapTexts(data, (text, keys) => {
    // The shell expands a hook's references, so that their values stay out of its command line.
    if (keys[0] === 'hooks') {
      base.secrets.push(...referencedValues(text, env));
      return text;
    }
    const sink = PUBLIC_KEYS.includes(String(keys[0])) ? { secrets: [], unset: base.unset } : base;
    const value = expandEnv(text, env, sink, () => locate(...keys));
    return keys[0] === 'engine' ? value.toLowerCase() : value;
  });
  const document = validate(expanded, file, lineOf, base.problems);
  const unsetEnv = Object.keys(document.env ?? {}).filter((name) => isNull(['env', name]));
  for (const name of unsetEnv) delete document.env?.[name];
  if (unsetEnv.length > 0) base.unsetEnv = unsetEnv;
  const { version, versions } = document;
  if (
    versions &&
    (version || versions.length === 0 || versions.length > MAX_JOBS || new Set(versions).size < versions.length)
  ) {
    throw new UsageError(`"versions" must list 1 to ${MAX_JOBS} different versions, with no "version" beside it.`, {
      ...locate('versions'),
      remedy: 'Use "version" for one profile, or "versions" for one per version.',
    });
  }
  if (versions && versions.length * JSON.stringify(document).length > MIB) {
    throw new UsageError('Counted once for each version, the profile is over the limit of 1 MiB.', {
      ...locate('versions'),
      remedy: 'List fewer versions, or shorten it.',
    });
  }
  const profiles: Profile[] = [];
  for (const each of versions ?? [version]) {
    const name = versions ? `${base.name}-${each}` : base.name;
    const filled = mapTexts(document, (text) =>
      text.replaceAll('${version}', (token) => each ?? token),
    ) as ProfileDocument;
    profiles.push(await applyTo({ ...base, name, version: each, problems: [...base.problems] }, filled, locate));
  }
  return profiles;
}
