import {
  chmodSync,
  chownSync,
  constants,
  copyFile,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { awaitedLater } from '../../shared/async.ts';
import { walk, walkFiles } from '../../shared/files/walk.ts';
import type { User } from './system.ts';

/** A thousand calls of `fs/promises` would add a third to the time of the copying. */
const copyInThread = promisify(copyFile);

/** Copies a data directory, which only its owner may enter. Other threads do the work, so the caller can do its own. */
export async function copyData(from: string, to: string, owner?: User): Promise<void> {
  const handOver = (file: string) => owner && chownSync(file, owner.uid, owner.gid);
  const copies: Promise<void>[] = [];
  const directories = [to];
  mkdirSync(to, { mode: 0o700 });
  for (const { kind, path: source, relativePath } of walk(from)) {
    const copy = `${to}/${relativePath}`;
    if (kind === 'directory') {
      mkdirSync(copy, { mode: 0o700 });
      directories.push(copy);
    } else if (kind === 'file') {
      copies.push(awaitedLater(copyInThread(source, copy, constants.COPYFILE_FICLONE).then(() => handOver(copy))));
    }
  }
  // None may still be writing when a failure is cleaned up.
  await Promise.allSettled(copies);
  await Promise.all(copies);
  for (const directory of directories.toReversed()) handOver(directory);
}

/** Makes files that never change appear in a second place, by hard links where the file system allows. */
export function linkTree(from: string, to: string): void {
  makeOpenDirectory(to);
  for (const { kind, path: source, relativePath } of walk(from)) {
    const copy = `${to}/${relativePath}`;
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

/** Removes a directory with all that is in it, if it is there. */
export function removeTree(directory: string): void {
  try {
    // Before Node 23, `rmSync` asks what each file is, and so takes three times as long.
    const isDirectory = lstatSync(directory).isDirectory();
    if (isDirectory) for (const file of walkFiles(directory)) unlinkSync(file.path);
  } catch {
    // The next line tries again, and tells the cause.
  }
  rmSync(directory, { recursive: true, force: true, maxRetries: 10 });
}
