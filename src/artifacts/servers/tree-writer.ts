import { chmodSync, closeSync, copyFileSync, fchmodSync, mkdirSync, openSync, symlinkSync, writeSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../shared/files/fs.ts';

const LARGEST_TREE = 4 * 1024 ** 3;
const LONGEST_CHAIN = 8;

export interface OpenFile {
  write(chunk: Uint8Array): void;
  close(): void;
}

/**
 * Writes an archive's entries below one directory, and nowhere else. Links are made last, and only to files of the
 * same tree, so nothing is ever written through one. All is readable by every user, since a server may run as another.
 */
export class TreeWriter {
  readonly #root: string;
  readonly #directories: Set<string>;
  readonly #files = new Set<string>();
  readonly #links = new Map<string, string>();
  #size = 0;

  constructor(root: string) {
    this.#root = root;
    this.#directories = new Set([path.dirname(root)]);
    this.#makeDirectory(root);
  }

  open(name: string): OpenFile {
    const file = this.#pathOf(name);
    this.#makeDirectory(path.dirname(file));
    const descriptor = openSync(file, 'w');
    // A jar keeps no modes, and a library or script may have to be executable.
    fchmodSync(descriptor, 0o755);
    this.#files.add(file);
    return {
      write: (chunk) => {
        this.#size += chunk.length;
        if (this.#size > LARGEST_TREE) throw new Error('it holds more than 4 GiB');
        for (let written = 0; written < chunk.length; ) written += writeSync(descriptor, chunk, written);
      },
      close: () => closeSync(descriptor),
    };
  }

  /** Both names start at the root. */
  link(name: string, target: string): void {
    this.#links.set(this.#pathOf(name), this.#pathOf(target));
  }

  finish(): void {
    for (const link of this.#links.keys()) {
      let target = link;
      for (let step = 0; step < LONGEST_CHAIN; step++) target = this.#links.get(target) ?? target;
      // What it leads to has been left out as not needed.
      if (!this.#files.has(target) || this.#files.has(link)) continue;
      this.#makeDirectory(path.dirname(link));
      if (process.platform === 'win32') copyFileSync(target, link);
      else symlinkSync(path.relative(path.dirname(link), target), link);
    }
  }

  #pathOf(name: string): string {
    const file = path.resolve(this.#root, name);
    if (file === this.#root || !isInside(this.#root, file))
      throw new Error(`the path ${JSON.stringify(name)} leaves its directory`);
    return file;
  }

  /** Throws where a link has the name, so that none is ever passed through. */
  #makeDirectory(directory: string): void {
    if (this.#directories.has(directory)) return;
    this.#makeDirectory(path.dirname(directory));
    mkdirSync(directory);
    chmodSync(directory, 0o755);
    this.#directories.add(directory);
  }
}
