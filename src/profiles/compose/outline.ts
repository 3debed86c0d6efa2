// What Compose files show where there is no Compose to ask: their services, and the line of each key. Nothing is
// started from this reading, so it leaves out `.env`, `env_file` and the finer rules of merging.

import path from 'node:path';
import { type Document, isMap, isNode, isSeq, LineCounter, parseAllDocuments } from 'yaml';
import { type Location, messageOf, UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import { type KeyPath, remedyForSyntax } from '../yaml/document.ts';
import { interpolate, type Services, servicesOf, variablesIn } from './services.ts';

type Keys = Record<string, unknown>;

/** In the order in which Compose looks for them. */
export const USUAL_NAMES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDE_NAMES = [
  'compose.override.yml',
  'compose.override.yaml',
  'docker-compose.override.yml',
  'docker-compose.override.yaml',
];
const MOST_ALIASES = 10_000;
const MOST_EXTENDS = 16;

interface Part {
  file: string;
  document: Document;
  lines: LineCounter;
  data: Keys;
}

/** One place that gives keys to a service. */
interface Definition {
  part: Part;
  name: string;
  keys: Keys;
}

export function firstFileIn(directory: string, names: string[]): string | undefined {
  return names.map((name) => path.join(directory, name)).find((file) => kindOf(file) === 'file');
}

/** What Compose reads when it is run beside a file: one with a usual name comes with its override file. */
export function withOverride(file: string): string[] {
  const override = USUAL_NAMES.includes(path.basename(file)) && firstFileIn(path.dirname(file), OVERRIDE_NAMES);
  return override ? [file, override] : [file];
}

function partsOf(file: string): Part[] {
  const text = readText(file);
  const lines = new LineCounter();
  const options = { schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'silent' } as const;
  const notValid = (error: unknown, line: number) => {
    const [cause] = messageOf(error).split(/ at line|\n/);
    return new UsageError(`This is not valid YAML: ${cause}.`, { file, line, remedy: remedyForSyntax(text) });
  };
  return [...parseAllDocuments(text, { ...options, lineCounter: lines })].map((document) => {
    const [error] = document.errors;
    if (error) throw notValid(error, lines.linePos(error.pos[0]).line);
    try {
      return { file, document, lines, data: asMap(document.toJS({ maxAliasCount: MOST_ALIASES })) };
    } catch (failure) {
      throw notValid(failure, 1);
    }
  });
}

/** How much of `keys` is written in the part, and the line of the last of those. */
function placeIn({ document, lines, file }: Part, keys: KeyPath): Location & { depth: number } {
  let node: unknown = document.contents;
  let place = { file, line: 1, depth: 0 };
  for (const key of keys) {
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined;
    const item = isSeq(node) ? node.items.find((each) => String(each).includes(String(key))) : undefined;
    const start = pair?.key ?? item;
    if (!isNode(start) || !start.range) break;
    place = { file, line: lines.linePos(start.range[0]).line, depth: place.depth + 1 };
    node = pair?.value;
  }
  return place;
}

function merged(earlier: Keys, later: Keys): Keys {
  const namesIn = (value: unknown) => (Array.isArray(value) ? value : Object.keys(asMap(value)));
  return {
    ...earlier,
    ...later,
    environment: { ...variablesIn(earlier.environment), ...variablesIn(later.environment) },
    ports: [...asList(earlier.ports), ...asList(later.ports)],
    depends_on: [...namesIn(earlier.depends_on), ...namesIn(later.depends_on)],
  };
}

export class Outline {
  readonly services: Services;
  /** False if a file is included that only Compose can find. */
  isComplete = true;
  readonly #env: Record<string, string>;
  readonly #parts = new Map<string, Part[]>();
  readonly #included = new Set<string>();
  readonly #definitions = new Map<string, Definition[]>();

  constructor(files: string[], env: Record<string, string> = {}) {
    this.#env = env;
    for (const file of files) this.#include(file);
    const written = [...this.#definitions].map(([name, all]) => [name, all.map(({ keys }) => keys).reduce(merged, {})]);
    this.services = servicesOf(Object.fromEntries(written), env);
  }

  /** Those that it was given, and those that they include or extend. */
  get files(): string[] {
    return [...this.#parts.keys()];
  }

  #read(file: string): Part[] {
    const parts = this.#parts.get(file) ?? partsOf(file);
    this.#parts.set(file, parts);
    return parts;
  }

  #beside({ file }: Part, name: string): string {
    return path.resolve(path.dirname(file), interpolate(name, this.#env));
  }

  #include(file: string): void {
    if (this.#included.has(file)) return;
    this.#included.add(file);
    for (const part of this.#read(file)) {
      for (const name of asList(part.data.include).flatMap((entry) => asTexts(asMap(entry).path ?? entry))) {
        const included = this.#beside(part, name);
        if (kindOf(included) === 'file') this.#include(included);
        else this.isComplete = false;
      }
      for (const name of Object.keys(asMap(part.data.services))) {
        this.#definitions.set(name, [...(this.#definitions.get(name) ?? []), ...this.#withBases(part, name, 0)]);
      }
    }
  }

  /** A service's definition in one part, after those that it extends. */
  #withBases(part: Part, name: string, depth: number): Definition[] {
    const keys = asMap(asMap(part.data.services)[name]);
    const [base] = asTexts(asMap(keys.extends).service ?? keys.extends);
    const [file = part.file] = asTexts(asMap(keys.extends).file).map((each) => this.#beside(part, each));
    const [basePart] = base && depth < MOST_EXTENDS && kindOf(file) === 'file' ? this.#read(file) : [];
    return [...(base && basePart ? this.#withBases(basePart, base, depth + 1) : []), { part, name, keys }];
  }

  /** A service's keys as they are written. Of a key in several files, the last counts. */
  keysOf(service: string): Keys {
    return Object.assign({}, ...(this.#definitions.get(service) ?? []).map(({ keys }) => keys));
  }

  isExternal(volume: string): boolean {
    const flags = [...this.#parts.values()].flat().map(({ data }) => asMap(asMap(data.volumes)[volume]).external);
    return flags.some((flag) => flag && flag !== 'false');
  }

  /** The files and directories that these keys of a service name, and that exist. */
  pathsOf(service: string, ...names: ('volumes' | 'build' | 'env_file')[]): string[] {
    const pathIn = (entry: unknown) => {
      const { source, context, path: file } = asMap(entry);
      return asTexts(source ?? context ?? file ?? entry).map((text) => text.replace(/:\/.*/, ''));
    };
    const paths = (this.#definitions.get(service) ?? []).flatMap(({ part, keys }) =>
      names.flatMap((key) => asList(keys[key]).flatMap(pathIn)).map((name) => this.#beside(part, name)),
    );
    return paths.filter(kindOf);
  }

  /** Where a key is written, or else the nearest above it. In a list, a key finds the item that contains it. */
  locate(...keys: KeyPath): Location {
    const [section, name, ...rest] = keys;
    const ofService = section === 'services' ? this.#definitions.get(String(name)) : undefined;
    const places = ofService
      ? ofService.map((definition) => placeIn(definition.part, ['services', definition.name, ...rest]))
      : [...this.#parts.values()].flat().map((part) => placeIn(part, keys));
    const { file, line } = places.toSorted((a, b) => a.depth - b.depth).at(-1) ?? {};
    return { file, line };
  }
}
