import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { EngineName } from '../../engines/registry.ts';
import { byCodeUnit, kindOf } from '../../shared/files.ts';
import { readText } from '../../shared/formats/read-text.ts';

/** What a profile needs in this project, beyond its engine. */
export interface ProfileKeys {
  'url-scheme'?: string;
  'build-properties'?: Record<string, string>;
  env?: Record<string, string>;
}

/** What `init` has learnt about a project. */
export interface Project {
  /** Such as `Maven`, then the frameworks that matter. */
  found: string[];
  /** Those that its drivers and configuration name. */
  engines: EngineName[];
  testCommand: string;
  /** What a new runner must do before the tests. */
  installCommand?: string;
  /** Set if, and only if, the tests run on a JVM. */
  javaVersion?: string;
  profileKeys?(engine: EngineName): ProfileKeys;
  /** What only the user can do. */
  todo: string[];
}

/** `undefined` if the project is of another kind. */
export type ProjectReader = (files: ProjectFiles) => Project | undefined;

const [DEEPEST, MOST_FILES] = [7, 20_000];
const NOT_SEARCHED = /^(\..*|node_modules|vendor|venv|target|build|bin|obj|databases|java|kotlin)$/;
const LARGEST_FILE = 16 * 1024 * 1024;

/** A project's files, by their names with forward slashes. */
export class ProjectFiles {
  readonly directory: string;
  #names: string[] | undefined;

  constructor(directory: string) {
    this.directory = directory;
  }

  has(name: string): boolean {
    return kindOf(path.join(this.directory, name)) !== undefined;
  }

  /** The text of those of the files that exist. These are only hints, so one that cannot be read counts as empty. */
  read(...names: string[]): string {
    const textOf = (name: string) => {
      try {
        return readText(path.join(this.directory, name), LARGEST_FILE);
      } catch {
        return '';
      }
    };
    return names.map(textOf).join('\n');
  }

  /** The names that match, nearest to the top first. Only the top of a very large tree is searched. */
  find(pattern: RegExp): string[] {
    this.#names ??= this.#list();
    return this.#names.filter((name) => pattern.test(name));
  }

  #list(): string[] {
    const names: string[] = [];
    const queue = [''];
    for (const prefix of queue) {
      if (names.length > MOST_FILES) break;
      for (const entry of this.#entriesOf(prefix)) {
        if (!entry.isDirectory()) names.push(prefix + entry.name);
        else if (!NOT_SEARCHED.test(entry.name) && prefix.split('/').length <= DEEPEST)
          queue.push(`${prefix}${entry.name}/`);
      }
    }
    return names;
  }

  #entriesOf(prefix: string) {
    try {
      const entries = readdirSync(path.join(this.directory, prefix), { withFileTypes: true });
      return entries.sort((a, b) => byCodeUnit(a.name, b.name));
    } catch {
      return [];
    }
  }
}

/** The keys whose pattern occurs in `text`. */
export function namedIn<Name extends string>(text: string, signs: Partial<Record<Name, RegExp>>): Name[] {
  return (Object.keys(signs) as Name[]).filter((name) => signs[name]?.test(text));
}

export function isMysqlFamily(engine: EngineName): boolean {
  return ['mysql', 'mariadb', 'tidb'].includes(engine);
}

/** For a language that the workflow does not install. */
export function runnersToolchain(language: string, files: ProjectFiles, versionFile: string): string[] {
  if (!files.has(versionFile)) return [];
  return [
    `The workflow uses the runner's own ${language}. For the version in ${versionFile}, install it in .github/db-matrix/action.yml.`,
  ];
}
