import {
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
} from 'node:fs';
import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { awaitedLater } from '../../shared/async.ts';
import type { User } from './system.ts';

/** Makes the directories, and starts a copy of each file. Gives the paths of all. */
function beginCopies(from: string, to: string, copies: Promise<void>[]): string[] {
  mkdirSync(to, { mode: 0o700 });
  const made = [to];
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [`${from}${path.sep}${entry.name}`, `${to}${path.sep}${entry.name}`];
    if (entry.isDirectory()) made.push(...beginCopies(source, copy, copies));
    if (!entry.isFile()) continue;
    copies.push(awaitedLater(copyFile(source, copy, constants.COPYFILE_FICLONE)));
    made.push(copy);
  }
  return made;
}

/** Copies a data directory, which only its owner may enter. Other threads do the work, so the caller can do its own. */
export async function copyData(from: string, to: string, owner?: User): Promise<void> {
  const copies: Promise<void>[] = [];
  const made = beginCopies(from, to, copies);
  // None may still be writing when a failure is cleaned up.
  await Promise.allSettled(copies);
  await Promise.all(copies);
  if (owner) for (const file of made) chownSync(file, owner.uid, owner.gid);
}

/** Makes files that never change appear in a second place, by hard links where the file system allows. */
export function linkTree(from: string, to: string): void {
  mkdirSync(to);
  chmodSync(to, 0o755);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [`${from}${path.sep}${entry.name}`, `${to}${path.sep}${entry.name}`];
    if (entry.isDirectory()) linkTree(source, copy);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), copy);
    else linkOrCopy(source, copy);
  }
}

function linkOrCopy(source: string, copy: string): void {
  try {
    linkSync(source, copy);
  } catch {
    copyFileSync(source, copy, constants.COPYFILE_FICLONE);
  }
}
