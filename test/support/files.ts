import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const repository = path.resolve(import.meta.dirname, '../..');

/** Writes `{ 'relative/path': text or bytes }` below `directory`. */
export function writeTree(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return directory;
}

/** A directory with `files` in it, removed when the current test ends. */
export function scratch(files = {}) {
  const directory = realpathSync(mkdtempSync(path.join(tmpdir(), 'db-matrix-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return writeTree(directory, files);
}
