import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ifPresent } from '../../shared/files/fs.ts';

export interface OverlaysUndo {
  kind: 'overlays';
  directory: string;
  owner: string;
}

/**
 * Puts back the build's own output files that Gradle or Maven wrote a profile into. `Overlay.java` writes the records.
 * A file that differs from what was written has been built again, and is right as it is.
 */
export async function restoreOverlays({ directory, owner }: OverlaysUndo): Promise<void> {
  for (const name of (await ifPresent(readdir(directory))) ?? []) {
    const record = path.join(directory, name);
    const [recordOwner, target, written, original] = await Promise.all(
      ['owner', 'target', 'written', 'original'].map((part) => ifPresent(readFile(path.join(record, part)))),
    );
    if (recordOwner?.toString() !== owner) continue;
    const file = target?.toString();
    if (file && written && (await ifPresent(readFile(file)))?.equals(written))
      await (original ? writeFile(file, original) : rm(file));
    await rm(record, { recursive: true, force: true });
  }
}
