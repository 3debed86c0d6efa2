import { createHash, randomUUID } from 'node:crypto';
import { chmod, readFile, realpath, rm, rmdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { Failure, messageOf } from '../../shared/errors.ts';
import { ifPresent, kindOf, writeAtomically } from '../../shared/files.ts';
import type { Logger } from '../../shared/log.ts';
import type { Journal } from '../../shared/undo-log.ts';

export interface FileUndo {
  /** `file`: one of the project's. `own-file`: one that only db-matrix uses. */
  kind: 'file' | 'own-file';
  file: string;
  /** The SHA-256 of what we wrote. */
  written: string;
  /** A copy of what was there, if anything was. */
  backup?: string;
  /** The directories that we made for it, deepest first. */
  made: string[];
}

export interface FileContext {
  journal: Journal<FileUndo>;
  /** Holds the backups. */
  directory: string;
  /** What this set-up has written before, newest first. */
  earlier: FileUndo[];
  log: Logger;
}

const hash = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

function missingDirectories(directory: string): string[] {
  return kindOf(directory) || directory === path.dirname(directory)
    ? []
    : [directory, ...missingDirectories(path.dirname(directory))];
}

async function replaceKeepingMode(file: string, bytes: Uint8Array, fallbackMode?: number): Promise<void> {
  const mode = (await ifPresent(stat(file)))?.mode ?? fallbackMode;
  await writeAtomically(file, bytes, mode);
  if (mode !== undefined) await chmod(file, mode);
}

/** Writes a file so that tear-down can put back what was there. */
export async function overwrite(
  target: string,
  bytes: Buffer,
  { journal, directory, earlier, log }: FileContext,
  { kind = 'file', mode }: { kind?: FileUndo['kind']; mode?: number } = {},
): Promise<void> {
  try {
    const file = (await ifPresent(realpath(target))) ?? target;
    const original = await ifPresent(readFile(file));
    if (original?.equals(bytes)) return;
    const last = earlier.find((entry) => entry.file === file);
    if (last && original && hash(original) !== last.written) {
      log.warn('This file was changed after set-up wrote it, and is written again.', {
        file,
        remedy: 'The changed version comes back at tear-down.',
      });
    }
    const backup = original && path.join(directory, 'backups', randomUUID());
    if (backup) await writeAtomically(backup, original);
    const entry = { kind, file, written: hash(bytes), backup, made: missingDirectories(path.dirname(file)) };
    await journal.record(entry);
    earlier.unshift(entry);
    await replaceKeepingMode(file, bytes, mode);
  } catch (error) {
    throw new Failure(`The file cannot be written: ${messageOf(error)}`, {
      file: target,
      remedy: 'Check its path and permissions.',
    });
  }
}

async function keepBeside(file: string, original: Buffer): Promise<string> {
  let copy = `${file}.db-matrix-original`;
  for (let count = 2; kindOf(copy); count++) copy = `${file}.db-matrix-original-${count}`;
  await writeAtomically(copy, original, (await stat(file)).mode);
  return copy;
}

/** Puts a file back, unless somebody has changed it since we wrote it. */
export async function restore({ file, written, backup, made }: FileUndo, log: Logger): Promise<void> {
  const current = await ifPresent(readFile(file));
  const original = backup ? await readFile(backup) : undefined;
  if (current && hash(current) !== written) {
    if (original?.equals(current)) return;
    const remedy = original
      ? `What it held before set-up is in ${path.basename(await keepBeside(file, original))}.`
      : 'Delete it if you do not need it.';
    return log.warn("This file was changed after set-up wrote it, so it is left as it is, with the profile's values.", {
      file,
      remedy,
    });
  }
  if (!original) await rm(file, { force: true });
  // A build that has removed the whole directory does not want it back.
  else if (kindOf(path.dirname(file))) await replaceKeepingMode(file, original);
  for (const directory of made) await rmdir(directory).catch(() => {});
}
