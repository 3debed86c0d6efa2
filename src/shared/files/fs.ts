import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '../errors/errors.ts';

/** Writes a whole file or nothing, making its directory first. */
export async function writeAtomically(file: string, data: string | Uint8Array, mode?: number): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true });
  await replaceFile(file, data, mode);
}

/** The same, in a directory that must exist. */
export async function replaceFile(file: string, data: string | Uint8Array, mode?: number): Promise<void> {
  const temporary = `${file}.${randomUUID()}.tmp`;
  try {
    await writeFile(temporary, data, { mode });
    await rename(temporary, file);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** The result of a file operation, or `undefined` where the file does not exist. */
export async function ifPresent<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Whether `file` is `directory` or is below it, judged by the path alone. */
export function isInside(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** A path as users know it: relative to `root`, with forward slashes, where it is inside. */
export function displayPath(root: string, file: string): string {
  return isInside(root, file) ? path.relative(root, file).replaceAll(path.sep, '/') || '.' : file;
}

/** What a path is once links are followed; `undefined` where it is missing or cannot be reached. */
export function kindOf(file: string): 'file' | 'directory' | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'directory' : 'file');
  } catch {
    return undefined;
  }
}

/** `directory` and its parents up to `root`, nearest first. Outside `root`: just those two. */
export function upTo(root: string, directory: string): string[] {
  if (path.relative(root, directory) === '') return [root];
  return [directory, ...upTo(root, isInside(root, directory) ? path.dirname(directory) : root)];
}

/** An order of texts that is the same in every locale. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A file in pieces, each valid until the next. They share one buffer, so a large file leaves no garbage behind. */
export async function* chunksOf(file: string, size = 1024 * 1024): AsyncGenerator<Buffer> {
  const handle = await open(file);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(size, (await handle.stat()).size + 1));
    for (let read = await handle.read(buffer); read.bytesRead > 0; read = await handle.read(buffer))
      yield buffer.subarray(0, read.bytesRead);
  } finally {
    await handle.close();
  }
}
