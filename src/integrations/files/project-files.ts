import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { UsageError } from '../../shared/errors.ts';
import { ifPresent, isInside, kindOf } from '../../shared/files.ts';
import { glob } from '../../shared/glob.ts';
import type { BuildSettings } from '../../shared/settings.ts';
import { PROPERTIES_FILE, type Staged } from '../stage.ts';
import { augment } from './augment.ts';
import { filter } from './filter.ts';
import { type FileContext, overwrite } from './overwrite.ts';

/** Each file of `from`, with the place of its copy. */
async function pairs(from: string, to: string): Promise<{ from: string; to: string }[]> {
  if (!kindOf(from))
    throw new UsageError('filter-copy: this file or directory does not exist.', {
      file: from,
      remedy: 'Correct its path.',
    });
  if (kindOf(from) === 'file')
    return [
      { from, to: kindOf(to) === 'directory' || to.endsWith(path.sep) ? path.join(to, path.basename(from)) : to },
    ];
  const isCopy = (file: string) => isInside(from, to) && !isInside(to, from) && isInside(to, file);
  return (await glob(from, ['**']))
    .filter((file) => !isCopy(file))
    .map((file) => ({ from: file, to: path.join(to, path.relative(from, file)) }));
}

/** Carries out `resources-to`, `filter-copy` and `augment`, in that order. Doing it twice changes nothing. */
export async function writeProjectFiles(staged: Staged, settings: BuildSettings, context: FileContext): Promise<void> {
  const applyTo = async (file: string) => {
    if (kindOf(file) === 'directory')
      throw new UsageError('augment: this is a directory.', { file, remedy: 'Name a properties file.' });
    await overwrite(
      file,
      augment((await ifPresent(readFile(file))) ?? Buffer.alloc(0), staged.properties, file),
      context,
    );
  };
  const copy = async (source: string, target: string, change: (bytes: Buffer, name: string) => Buffer) => {
    for (const { from, to } of await pairs(source, target)) {
      if (from === path.join(staged.outputs['resources-dir'], PROPERTIES_FILE)) await applyTo(to);
      else
        await overwrite(to, change(await readFile(from), path.extname(to) ? to : from), context, {
          mode: (await stat(from)).mode,
        });
    }
  };
  const values = new Map([
    ...Object.entries(staged.outputs).map(([name, value]) => [`db.${name}`, value] as const),
    ...Object.entries(staged.properties),
  ]);

  if (settings.resourcesTo) await copy(staged.outputs['resources-dir'], settings.resourcesTo, (bytes) => bytes);
  for (const { from, to } of settings.filterCopy) await copy(from, to, (bytes, name) => filter(bytes, name, values));
  for (const file of settings.augment) await applyTo(file);
}
