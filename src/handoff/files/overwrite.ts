import { createHash, randomUUID } from 'node:crypto';
import { chmod, mkdir, mkdtemp, open, readFile, realpath, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { codeOf, Failure, messageOf } from '../../shared/errors/errors.ts';
import { ifPresent, kindOf, writeAtomically } from '../../shared/files/fs.ts';
import type { Logger } from '../../shared/log.ts';
import type { UndoLog } from '../../shared/undo-log.ts';

export interface FileUndo {
  /** `file`: one of the project's. `own-file`: one that only db-matrix uses. */
  kind: 'file' | 'own-file';
  file: string;
  /** The SHA-256 of what we wrote, and its length. */
  written: string;
  size?: number;
  /** A copy of what was there, if anything was. */
  backup?: string;
  /** The directories that we made for it, deepest first. */
  made: string[];
}

export interface FileContext {
  undoLog: UndoLog<FileUndo>;
  /** Holds the backups. */
  directory: string;
  /** What this set-up has written before, newest first. */
  earlier: FileUndo[];
  log: Logger;
}

const OWNER_MAY_WRITE = 0o200;

const hash = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

function missingDirectories(directory: string): string[] {
  const parent = path.dirname(directory);
  return kindOf(directory) || directory === parent ? [] : [directory, ...missingDirectories(parent)];
}

/** The file that a path leads to, which is the same from every directory and through every link. */
export async function realFile(target: string): Promise<string> {
  const parent = path.dirname(target);
  const real = await ifPresent(realpath(target));
  return real ?? (parent === target ? target : path.join(await realFile(parent), path.basename(target)));
}

/**
 * Changes a file's bytes and nothing else, so its owner, mode and hard links stay. Its blocks are reused, so the
 * original fits again even on a full disk. A library's atomic write would rename a new file over it, and do neither.
 */
async function writeInPlace(file: string, bytes: Buffer): Promise<void> {
  const { mode } = await stat(file);
  const isReadOnly = (mode & OWNER_MAY_WRITE) === 0;
  if (isReadOnly) await chmod(file, mode | OWNER_MAY_WRITE);
  const handle = await open(file, 'r+');
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
  } finally {
    await handle.close();
    if (isReadOnly) await chmod(file, mode);
  }
}

async function create(file: string, bytes: Buffer, mode?: number): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, bytes, { mode });
  if (mode !== undefined) await chmod(file, mode);
}

/** Writes a file so that tear-down can put back what was there. `mode` is for a file that is new. */
export async function overwrite(
  target: string,
  bytes: Buffer,
  { undoLog, directory, earlier, log }: FileContext,
  { kind = 'file', mode }: { kind?: FileUndo['kind']; mode?: number } = {},
): Promise<void> {
  try {
    const file = await realFile(target);
    const original = await ifPresent(readFile(file));
    if (original?.equals(bytes)) return;
    const last = earlier.find((step) => step.file === file);
    if (last && original && hash(original) !== last.written) {
      const remedy = 'The changed version comes back at tear-down.';
      log.warn('This file was changed after set-up wrote it, and is written again.', { file, remedy });
    }
    const backup = original && path.join(directory, 'backups', randomUUID());
    if (backup) await writeAtomically(backup, original);
    const made = missingDirectories(path.dirname(file));
    const step = { kind, file, written: hash(bytes), size: bytes.length, backup, made };
    await undoLog.record(step);
    earlier.unshift(step);
    await (original ? writeInPlace(file, bytes) : create(file, bytes, mode)).catch(async (error) => {
      // A full disk leaves a part of our text, which tear-down would take for an edit.
      if (codeOf(error) === 'ENOSPC') await (original ? writeInPlace(file, original) : rm(file, { force: true }));
      throw error;
    });
  } catch (error) {
    const remedy = 'Check its path and permissions, and that the disk has room.';
    throw new Failure(`The file cannot be written: ${messageOf(error)}`, { file: target, remedy });
  }
}

/** Whether the file holds what we wrote, or what a kill left half-way through our writing or restoring it. */
function isOurs(current: Buffer, original: Buffer | undefined, { written, size = -1 }: FileUndo): boolean {
  if (hash(current) === written) return true;
  if (!original) return current.length === 0;
  const writingWasCut =
    hash(current.subarray(0, size)) === written && current.subarray(size).equals(original.subarray(size));
  const restoringWasCut = current.length === size && current.subarray(0, original.length).equals(original);
  return writingWasCut || (restoringWasCut && original.length > 0);
}

async function keepBeside(file: string, original: Buffer): Promise<string> {
  let copy = `${file}.db-matrix-original`;
  for (let count = 2; kindOf(copy); count++) copy = `${file}.db-matrix-original-${count}`;
  await writeAtomically(copy, original, (await stat(file)).mode);
  return copy;
}

async function putBack(step: FileUndo, log: Logger): Promise<void> {
  const { file, backup, made } = step;
  const current = await ifPresent(readFile(file));
  const original = backup ? await readFile(backup) : undefined;
  if (current && original?.equals(current)) return;
  if (current && !isOurs(current, original, step)) {
    const remedy = original
      ? `What it held before set-up is in ${path.basename(await keepBeside(file, original))}.`
      : 'Delete it if you do not need it.';
    const message = "This file was changed after set-up wrote it, so it is left as it is, with the profile's values.";
    return log.warn(message, { file, remedy });
  }
  if (!original) await rm(file, { force: true });
  else if (current) await writeInPlace(file, original);
  // A build that has removed the whole directory does not want it back.
  else if (kindOf(path.dirname(file))) await create(file, original);
  for (const directory of made) await rmdir(directory).catch(() => {});
}

/** Puts a file back, unless somebody has changed it since we wrote it. */
export async function restore(step: FileUndo, log: Logger): Promise<void> {
  await putBack(step, log).catch((error) => {
    throw new Failure(`This file could not be put back, and may still hold the profile: ${messageOf(error)}`, {
      file: step.file,
      remedy: 'Mend the cause, then run "db-matrix down".',
    });
  });
}

/** Copies the original out of a set-up that is about to be forgotten, and gives the copy's path. */
export async function rescueOriginal({ file, backup }: FileUndo): Promise<string | undefined> {
  const original = backup && (await ifPresent(readFile(backup)));
  if (!original) return undefined;
  const copy = path.join(await mkdtemp(path.join(tmpdir(), 'db-matrix-original-')), path.basename(file));
  await writeFile(copy, original);
  return copy;
}
