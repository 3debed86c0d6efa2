import { UsageError } from '../../shared/errors/errors.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import type { Environment } from '../../shared/settings.ts';
import { withCompose } from '../compose/read.ts';
import type { Profile } from '../profile.ts';
import { MAX_JOBS } from '../rules.ts';
import { expandEnv, referencedValues } from '../variables.ts';
import { applyDocument, type Locate } from './apply.ts';
import { type KeyPath, readYaml, type YamlFile } from './document.ts';
import type { ProfileDocument } from './schema.ts';
import { validate } from './validate.ts';

/** Values that end up in job names, where a mask would hide the profile itself. */
const PUBLIC_KEYS = [
  'engine',
  'version',
  'versions',
  'native',
  'min-tests',
  'shards',
  'workers',
  'fresh',
  'with',
  'companion',
  'runs-on',
  'allow-failure',
];
/** No valid key lies deeper, and an alias can make the data endless. */
const DEEPEST = 3;

/** A copy of `value` with each text changed. */
function mapTexts(value: unknown, change: (text: string, path: KeyPath) => string, at: KeyPath = []): unknown {
  if (typeof value === 'string' || value === null) return change(value ?? '', at);
  if (typeof value !== 'object') return value;
  if (at.length >= DEEPEST) return {};
  if (Array.isArray(value)) return value.map((item, index) => mapTexts(item, change, [...at, index]));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change, [...at, key])]));
}

/** Replaces each `${env.X}`, and notes on `profile` which values are secret and which are missing. */
function expandVariables(data: unknown, profile: Profile, env: Environment, locate: Locate): unknown {
  return mapTexts(data, (text, path) => {
    const key = String(path[0]);
    // The shell expands a hook's references, so that their values stay out of its command line.
    if (key === 'hooks' || key === 'migrate') {
      profile.secrets.push(...referencedValues(text, env));
      return text;
    }
    const secrets = PUBLIC_KEYS.includes(key) ? [] : profile.secrets;
    const value = expandEnv(text, env, { ...profile, secrets }, () => locate(...path));
    return key === 'engine' ? value.toLowerCase() : value;
  });
}

/** Moves the variables that `env` gives `null` from the document to the profile's `unsetEnv`. */
function takeUnsetVariables({ env = {} }: ProfileDocument, yaml: YamlFile, profile: Profile): void {
  const names = Object.keys(env).filter((name) => yaml.isNull(['env', name]));
  for (const name of names) delete env[name];
  if (names.length > 0) profile.unsetEnv = names;
}

function checkVersions(versions: string[], document: ProfileDocument, locate: Locate): void {
  const hasRightCount = versions.length >= 1 && versions.length <= MAX_JOBS;
  const hasRepeats = new Set(versions).size < versions.length;
  if (document.version || !hasRightCount || hasRepeats) {
    throw new UsageError(`"versions" must list 1 to ${MAX_JOBS} different versions, with no "version" beside it.`, {
      ...locate('versions'),
      remedy: 'Use "version" for one profile, or "versions" for one per version.',
    });
  }
  if (versions.length * JSON.stringify(document).length > MIB) {
    throw new UsageError('Counted once for each version, the profile is over the limit of 1 MiB.', {
      ...locate('versions'),
      remedy: 'List fewer versions, or shorten it.',
    });
  }
}

function withVersion(document: ProfileDocument, version: string | undefined): ProfileDocument {
  if (version === undefined) return document;
  return mapTexts(document, (text) => text.replaceAll('${version}', () => version)) as ProfileDocument;
}

/** Reads a `profile.yml`, which overrides what the other files of its directory said. `versions` makes several of it. */
export async function readProfileYaml(file: string, base: Profile, env: Environment): Promise<Profile[]> {
  const yaml = readYaml(file);
  const locate: Locate = (...path) => ({ file, line: yaml.lineOf(path) });
  const expanded = expandVariables(yaml.data, base, env, locate);
  const document = validate(expanded, file, yaml.lineOf, base.problems);
  takeUnsetVariables(document, yaml, base);

  const profileOf = async (name: string, version: string | undefined) => {
    const keys = withVersion(document, version);
    const profile = await applyDocument({ ...base, name, version, problems: [...base.problems] }, keys, locate);
    return withCompose(profile, keys, locate);
  };
  if (!document.versions) return [await profileOf(base.name, document.version)];

  checkVersions(document.versions, document, locate);
  const profiles: Profile[] = [];
  for (const version of document.versions) profiles.push(await profileOf(`${base.name}-${version}`, version));
  return profiles;
}
