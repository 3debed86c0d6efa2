import { chmodSync, chownSync, constants, copyFileSync, linkSync, mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { awaitedLater } from '../../shared/async.ts';
import { walk } from '../../shared/files/walk.ts';
import type { User } from './system.ts';

/** Copies a data directory, which only its owner may enter. Other threads do the work, so the caller can do its own. */
export async function copyData(from: string, to: string, owner?: User): Promise<void> {
  const copies: Promise<void>[] = [];
  const made = [to];
  mkdirSync(to, { mode: 0o700 });
  for (const { kind, path: source, relativePath } of walk(from)) {
    const copy = path.join(to, relativePath);
    if (kind === 'directory') mkdirSync(copy, { mode: 0o700 });
    else if (kind === 'file') copies.push(awaitedLater(copyFile(source, copy, constants.COPYFILE_FICLONE)));
    else continue;
    made.push(copy);
  }
  // None may still be writing when a failure is cleaned up.
  await Promise.allSettled(copies);
  await Promise.all(copies);
  if (owner) for (const file of made) chownSync(file, owner.uid, owner.gid);
}

/** Makes files that never change appear in a second place, by hard links where the file system allows. */
export function linkTree(from: string, to: string): void {
  makeOpenDirectory(to);
  for (const { kind, path: source, relativePath } of walk(from)) {
    const copy = path.join(to, relativePath);
    if (kind === 'directory') makeOpenDirectory(copy);
    else if (kind === 'link') symlinkSync(readlinkSync(source), copy);
    else linkOrCopy(source, copy);
  }
}

/** Whatever the umask. */
function makeOpenDirectory(directory: string): void {
  mkdirSync(directory);
  chmodSync(directory, 0o755);
}

function linkOrCopy(source: string, copy: string): void {
  try {
    linkSync(source, copy);
  } catch {
    copyFileSync(source, copy, constants.COPYFILE_FICLONE);
  }
}
