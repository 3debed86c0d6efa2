// The repository's files, by the paths that traces give for them.

import { realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceFile, Sources } from '../languages/places.ts';
import { displayPath, isInside, kindOf, upTo } from '../shared/files/fs.ts';
import { type TreeEntry, walkFiles } from '../shared/files/walk.ts';
import { MIB, readText } from '../shared/formats/read-text.ts';

const NOT_THE_PROJECTS = /^(\..*|node_modules|site-packages|__pycache__)$/;
const MOST_FILES = 300_000;
const LARGEST_SOURCE = 4 * MIB;

class LazySource implements SourceFile {
  readonly path: string;
  readonly #file: string;
  #lines: string[] | undefined;

  constructor(entry: TreeEntry) {
    this.path = entry.relativePath;
    this.#file = entry.path;
  }

  get lines(): string[] {
    try {
      this.#lines ??= readText(this.#file, LARGEST_SOURCE).split(/\r\n?|\n/);
    } catch {
      this.#lines = [];
    }
    return this.#lines;
  }
}

/** A runner gives its paths with the links resolved. */
function withoutLinks(fileOrUrl: string): string {
  try {
    return realpathSync(fileOrUrl.startsWith('file://') ? fileURLToPath(fileOrUrl) : fileOrUrl);
  } catch {
    return fileOrUrl;
  }
}

/** A job may have checked the repository out below its workspace. Of a submodule and its parent, the parent counts. */
function repositoryRoot(workspace: string, cwd: string): string {
  return upTo(workspace, cwd).findLast((directory) => kindOf(path.join(directory, '.git'))) ?? workspace;
}

export class Checkout {
  readonly #root: string;
  readonly #byName = new Map<string, SourceFile[]>();
  readonly #byPattern = new Map<RegExp, SourceFile[]>();

  constructor(workspace: string, cwd: string) {
    this.#root = withoutLinks(repositoryRoot(workspace, cwd));
    const skipsDirectory = ({ name }: TreeEntry) => NOT_THE_PROJECTS.test(name);
    let count = 0;
    for (const entry of walkFiles(this.#root, { skipsDirectory, ignoresErrors: true })) {
      if (entry.kind !== 'file') continue;
      if (++count > MOST_FILES) {
        // In a part of the tree, a name may seem unique that is not.
        this.#byName.clear();
        break;
      }
      const sameName = this.#byName.get(entry.name) ?? [];
      sameName.push(new LazySource(entry));
      this.#byName.set(entry.name, sameName);
    }
  }

  seenFrom(directory: string): Sources {
    const origin = withoutLinks(directory);
    return {
      origin: isInside(this.#root, origin) ? displayPath(this.#root, origin) : '.',
      at: (given) => this.#at(given),
      matching: (pattern) => this.#matching(pattern),
    };
  }

  #at(given: string): SourceFile[] {
    const named = (name: string) => this.#byName.get(path.posix.basename(name)) ?? [];
    if (path.isAbsolute(given) || given.startsWith('file://')) {
      const name = displayPath(this.#root, withoutLinks(given));
      return named(name).filter((file) => file.path === name);
    }
    const end = given.replaceAll('\\', '/').replace(/^(\.\.?\/)+/, '');
    return named(end).filter((file) => `/${file.path}`.endsWith(`/${end}`));
  }

  #matching(pattern: RegExp): SourceFile[] {
    const known = this.#byPattern.get(pattern);
    const files = known ?? [...this.#byName.values()].flat().filter((file) => pattern.test(file.path));
    this.#byPattern.set(pattern, files);
    return files;
  }
}
