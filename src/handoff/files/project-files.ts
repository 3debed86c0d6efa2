import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { UsageError } from '../../shared/errors/errors.ts';
import { ifPresent, isInside, kindOf } from '../../shared/files/fs.ts';
import { glob } from '../../shared/files/glob.ts';
import type { BuildSettings } from '../../shared/settings.ts';
import type { Staged } from '../stage.ts';
import { augment } from './augment.ts';
import { filter } from './filter.ts';
import { type FileContext, overwrite, realFile } from './overwrite.ts';

export interface ProjectFileContext extends FileContext {
  /** Makes this set-up the only one that has changed the file. */
  claim(file: string): Promise<void>;
}

interface Copy {
  from: string;
  to: string;
}

/** Each file of `from`, with the place of its copy. */
async function copiesOf({ from, to }: Copy): Promise<Copy[]> {
  if (!kindOf(from)) {
    throw new UsageError('filter-copy: this file or directory does not exist.', {
      file: from,
      remedy: 'Correct its path.',
    });
  }
  if (kindOf(from) === 'file') {
    const isIntoDirectory = kindOf(to) === 'directory' || to.endsWith(path.sep);
    return [{ from, to: isIntoDirectory ? path.join(to, path.basename(from)) : to }];
  }
  const targetIsInSource = isInside(from, to) && !isInside(to, from);
  const files = (await glob(from, ['**'])).filter((file) => !(targetIsInSource && isInside(to, file)));
  return files.map((file) => ({ from: file, to: path.join(to, path.relative(from, file)) }));
}

async function augmentFile(file: string, staged: Staged, context: ProjectFileContext): Promise<void> {
  if (kindOf(file) === 'directory') {
    throw new UsageError('augment: this is a directory.', { file, remedy: 'Name a properties file.' });
  }
  await context.claim(await realFile(file));
  const original = (await ifPresent(readFile(file))) ?? Buffer.alloc(0);
  await overwrite(file, augment(original, staged.properties, file), context);
}

async function copyFiles(
  copy: Copy,
  change: (bytes: Buffer, name: string) => Buffer,
  staged: Staged,
  context: ProjectFileContext,
): Promise<void> {
  for (const { from, to } of await copiesOf(copy)) {
    if (from === staged.outputs['properties-file']) {
      await augmentFile(to, staged, context);
      continue;
    }
    await context.claim(await realFile(to));
    const nameWithFormat = path.extname(to) ? to : from;
    await overwrite(to, change(await readFile(from), nameWithFormat), context, { mode: (await stat(from)).mode });
  }
}

/** Carries out `resources-to`, `filter-copy` and `augment`, in that order. Doing it twice changes nothing. */
export async function writeProjectFiles(
  staged: Staged,
  settings: BuildSettings,
  context: ProjectFileContext,
): Promise<void> {
  const values = new Map(Object.entries(staged.outputs).map(([name, value]) => [`db.${name}`, value]));
  for (const [key, value] of Object.entries(staged.properties)) values.set(key, value);

  if (settings.resourcesTo) {
    await copyFiles(
      { from: staged.outputs['resources-dir'], to: settings.resourcesTo },
      (bytes) => bytes,
      staged,
      context,
    );
  }
  for (const copy of settings.filterCopy)
    await copyFiles(copy, (bytes, name) => filter(bytes, name, values), staged, context);
  for (const file of settings.augment) await augmentFile(file, staged, context);
}
