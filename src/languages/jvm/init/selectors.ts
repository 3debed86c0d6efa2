// A JVM project with a schema for each engine chooses among them by a property, which a profile must switch.

import type { EngineName } from '../../../engines/registry.ts';
import { chooseFor, engineIn, engineOfWord, wordsIn } from '../../../engines/words.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { ProfilePart } from '../../../scaffold/project.ts';
import { parseProperties } from '../../../shared/formats/properties.ts';
import { asMap } from '../../../shared/formats/values.ts';

/** One place that gives a property a value. */
export interface Setting {
  key: string;
  value: string;
  /** Whether it is the build's or the tests'. */
  of: 'build-properties' | 'properties';
}

/** Flyway's name for the engine in use, in Spring Boot. */
const VENDOR = '{vendor}';
/** They name an engine, and db-matrix sets them by itself, or they would start a container. */
const NOT_SELECTORS =
  /(^|[._-])(url|driver\w*|driver-class-name|dialect|database-platform|db-kind|user(name)?|password|version|active)$|^ebean\.test\./i;

function flattened(value: unknown, key: string): [string, string][] {
  if (typeof value === 'string') return [[key, value]];
  return Object.entries(asMap(value)).flatMap(([name, inner]) => flattened(inner, key ? `${key}.${name}` : name));
}

export function settingsIn(files: ProjectFiles, file: string): Setting[] {
  const readProperties = () => parseProperties(files.read(file).replaceAll('\\u', 'u'));
  const pairs = file.endsWith('.properties')
    ? readProperties().map(({ key, value }): [string, string] => [key, value])
    : files.readYaml(file).flatMap((document) => flattened(document, ''));
  return pairs.map(([key, value]) => ({ key, value: value.trim(), of: 'properties' }));
}

/** The value with each word that the scripts have for an engine, if it is such a word, or a part of a script's path. */
function valuesByScripts(value: string, scripts: string[]): string[] {
  const word = value.includes(VENDOR) ? VENDOR : wordsIn(value).find(engineOfWord);
  if (!word) return [];
  const place =
    value
      .split(',')
      .find((each) => each.includes(word))
      ?.replace(/^\s*\w+\*?:\/*/, '') ?? '';
  const isSomewhere = (other: string) => scripts.some((script) => script.includes(place.replace(word, other)));
  if (word !== VENDOR && !isSomewhere(word)) return [];
  const words = new Set(scripts.flatMap((script) => wordsIn(script).filter(engineOfWord)));
  return [...words].filter(isSomewhere).map((other) => value.replaceAll(word, other));
}

/** Gives each property that chooses by engine the project's own value for this one. */
export function selectorsFor(
  engine: EngineName,
  settings: Setting[],
  scripts: string[],
): Required<Pick<ProfilePart, 'keys' | 'guessed' | 'todo'>> {
  const part: Required<Pick<ProfilePart, 'keys' | 'guessed' | 'todo'>> = { keys: {}, guessed: [], todo: [] };
  const candidates = settings.filter(({ key, value }) => !NOT_SELECTORS.test(key) && !value.startsWith('jdbc:'));
  for (const { key, of } of candidates.filter(
    (setting, index) => candidates.findIndex(({ key }) => key === setting.key) === index,
  )) {
    const values = candidates.filter((setting) => setting.key === key).map(({ value }) => value);
    const byScripts = values.flatMap((value) => valuesByScripts(value, scripts));
    const declared = values.filter(engineOfWord);
    const isSelector = byScripts.length > 0 || new Set(declared.map(engineOfWord)).size > 1;
    if (!isSelector) continue;

    const value = chooseFor(engine, [...declared, ...byScripts], engineIn);
    if (value) {
      part.keys[of] = { ...part.keys[of], [key]: value };
      part.guessed.push(`The property ${key} chooses by engine, so each profile sets it.`);
    } else if (byScripts.length > 0) {
      part.todo.push(
        `${key} chooses the SQL scripts, and the project has none for ${engine}. Write them, and set it in the profile's ${of}.`,
      );
    }
  }
  return part;
}
