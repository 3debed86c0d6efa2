import { statSync } from 'node:fs';
import path from 'node:path';
import { parseAllDocuments } from 'yaml';
import { messageOf } from '../shared/errors/errors.ts';
import { kindOf, upTo } from '../shared/files/fs.ts';
import { type TreeEntry, walkFiles } from '../shared/files/walk.ts';
import { readText } from '../shared/formats/read-text.ts';

const [DEEPEST, MOST_FILES] = [14, 20_000];
const NOT_SEARCHED = /^(\.(?!github$|circleci$).*|node_modules|vendor|venv|site-packages|target|build|dist|obj)$/;
const LARGEST_FILE = 16 * 1024 * 1024;

/** A project's files, by their names with forward slashes. */
export class ProjectFiles {
  readonly directory: string;
  /** `.`, `..` and so on, up to the repository's root. The project may be a part of a build or workspace there. */
  readonly upward: string[];
  /** For the user: each file that matters and could not be parsed, with its line and why. */
  readonly faults = new Set<string>();
  #names: string[] | undefined;

  constructor(directory: string, root = directory) {
    this.directory = directory;
    this.upward = upTo(root, directory).map((each) => path.relative(directory, each).replaceAll(path.sep, '/') || '.');
  }

  has(name: string): boolean {
    return kindOf(path.join(this.directory, name)) !== undefined;
  }

  /** The first of these files in the project's directory, or else in the nearest one above it. */
  nearest(...names: string[]): string | undefined {
    const places = this.upward.flatMap((directory) => names.map((name) => path.posix.join(directory, name)));
    return places.find((place) => this.has(place));
  }

  /** Always true on Windows, which does not tell. */
  isExecutable(name: string): boolean {
    return process.platform === 'win32' || (statSync(path.join(this.directory, name)).mode & 0o100) !== 0;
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

  /** Each document of a YAML file, with every scalar as text. One that is no YAML is left out, and noted if it `matters`. */
  readYaml(name: string, matters = false): unknown[] {
    try {
      const documents = parseAllDocuments(this.read(name), { schema: 'failsafe', merge: true, logLevel: 'silent' });
      const [error] = documents.flatMap(({ errors }) => errors);
      if (error && matters) this.noteFault(name, error.linePos?.[0].line, error);
      return documents.filter(({ errors }) => errors.length === 0).map((document) => document.toJS());
    } catch (error) {
      if (matters) this.noteFault(name, undefined, error);
      return [];
    }
  }

  noteFault(name: string, line: number | undefined, error: unknown): void {
    const [cause] = messageOf(error).split(/ at line|\n/);
    this.faults.add(
      `${name}${line ? `:${line}` : ''} was passed over (${cause}). Correct it, and check what init has written.`,
    );
  }

  /** The names that match, nearest to the top first. Only the top of a very large tree is searched. */
  find(pattern: RegExp): string[] {
    this.#names ??= this.#list();
    return this.#names.filter((name) => pattern.test(name));
  }

  #list(): string[] {
    const names: string[] = [];
    const skipsDirectory = ({ name, depth }: TreeEntry) => NOT_SEARCHED.test(name) || depth >= DEEPEST;
    for (const { relativePath } of walkFiles(this.directory, { skipsDirectory, ignoresErrors: true })) {
      // A directory is listed whole, so the project's own manifests are never cut off.
      const isNextDirectory = () => path.posix.dirname(relativePath) !== path.posix.dirname(names.at(-1) ?? '');
      if (names.length > MOST_FILES && isNextDirectory()) break;
      names.push(relativePath);
    }
    return names;
  }
}

/** Examples and the like have tests and connections of their own, which are not the project's. */
export function isAside(name: string): boolean {
  return /(^|\/)(_?examples?|samples?|demos?|docs?|bench\w*)(\/|$)/.test(name);
}
