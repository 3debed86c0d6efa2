// Loads bundles with the bytecode that earlier commands have compiled. Node's own compile cache is made before a file
// runs, so it lacks nearly every function, and Node 20 has none. This one is made at the exit.

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

interface Compiled {
  /** The uses whose functions it has. Another use runs other functions, and adds them. */
  uses: string[];
  bytecode: Buffer;
}

interface Bundle {
  source: Buffer;
  script: Script;
  exports: unknown;
  cacheFile: string;
  uses: string[];
}

/** Joined as bytes, since joining texts would leave a second copy of the bundle on the heap. */
function asFunction(source: Buffer): string {
  const start = Buffer.from('(function (module, exports, require, __filename, __dirname) {');
  return Buffer.concat([start, source, Buffer.from('\n})')]).toString();
}

/** V8 checks neither that bytecode is whole, nor more of its source than the length. */
function checksumOf(source: Buffer, bytecode: Buffer): string {
  return createHash('sha1').update(source).update(bytecode).digest('hex');
}

/** The file is a line of JSON, and then the bytecode. */
function readCompiled(cacheFile: string, source: Buffer): Compiled | undefined {
  try {
    const bytes = readFileSync(cacheFile);
    const endOfHeader = bytes.indexOf('\n');
    const { uses, checksum } = JSON.parse(bytes.toString('utf8', 0, endOfHeader));
    const bytecode = bytes.subarray(endOfHeader + 1);
    return checksum === checksumOf(source, bytecode) ? { uses, bytecode } : undefined;
  } catch {
    return undefined;
  }
}

/** What a kill or a second writer leaves of the file fails its checksum, and is written anew. */
function writeCompiled(cacheFile: string, source: Buffer, { uses, bytecode }: Compiled): void {
  const header = JSON.stringify({ uses, checksum: checksumOf(source, bytecode) });
  mkdirSync(path.dirname(cacheFile), { recursive: true });
  writeFileSync(cacheFile, Buffer.concat([Buffer.from(`${header}\n`), bytecode]), { mode: 0o600 });
}

export class CodeCache {
  readonly #directory: string;
  readonly #bundles = new Map<string, Bundle>();

  constructor(directory: string) {
    this.#directory = directory;
  }

  /** As `require`, for a bundle and for the bundles beside it that it requires. */
  load(file: string): unknown {
    const loaded = this.#bundles.get(file);
    if (loaded) return loaded.exports;

    const source = readFileSync(file);
    const cacheFile = this.#cacheFileOf(file);
    const compiled = readCompiled(cacheFile, source);
    const script = new Script(asFunction(source), { filename: file, cachedData: compiled?.bytecode });
    const uses = compiled && !script.cachedDataRejected ? compiled.uses : [];

    const directory = path.dirname(file);
    const requireOther = createRequire(file);
    const require = (name: string) =>
      name.startsWith('./') ? this.load(path.join(directory, name)) : requireOther(name);
    const module = { exports: {} };
    script.runInThisContext()(module, module.exports, require, file, directory);
    this.#bundles.set(file, { source, script, exports: module.exports, cacheFile, uses });
    return module.exports;
  }

  /** Adds what has been compiled, the first time for each `use`. A cache that cannot be written only costs time. */
  save(use: string): void {
    for (const { source, script, cacheFile, uses } of this.#bundles.values()) {
      if (uses.includes(use)) continue;
      try {
        writeCompiled(cacheFile, source, { uses: [...uses, use], bytecode: script.createCachedData() });
      } catch {
        return;
      }
    }
  }

  /** A new release at the same place takes the old one's file. */
  #cacheFileOf(file: string): string {
    const key = [file, process.version, process.arch, process.getuid?.()].join();
    return path.join(this.#directory, createHash('sha1').update(key).digest('hex').slice(0, 8));
  }
}
