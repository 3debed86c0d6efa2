import { copyFile, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../shared/errors/errors.ts';
import { hashFile } from '../shared/files/digest.ts';
import { displayPath, ifPresent, isInside, writeAtomically } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { writeChecked } from './jar-file.ts';

/** A cache that outlives the machine. Either call may fail in any way. */
export interface RemoteCache {
  /** Fills the empty `directory`, and says whether there was an entry. */
  restore(key: string, directory: string): Promise<boolean>;
  save(key: string, directory: string): Promise<void>;
}

/** A finished resolution: the classpath in order, by paths within a store. */
type Manifest = { path: string; sha256: string }[];

const manifestFile = (store: string, key: string) => path.join(store, '.resolved', `${key}.json`);

/** The classpath that `store` has for `key`, if each jar is still whole. */
export async function readManifest(store: string, key: string): Promise<string[] | undefined> {
  try {
    const manifest: Manifest = JSON.parse(await readFile(manifestFile(store, key), 'utf8'));
    const jars = manifest.map((entry) => path.resolve(store, entry.path));
    if (!jars.every((jar) => isInside(store, jar))) return undefined;
    const hashes = await Promise.all(jars.map((jar) => ifPresent(hashFile(jar, 'sha256'))));
    return manifest.every(({ sha256 }, index) => sha256 && sha256 === hashes[index]) ? jars : undefined;
  } catch {
    return undefined;
  }
}

export async function writeManifest(store: string, key: string, jars: string[]): Promise<void> {
  const manifest: Manifest = await Promise.all(
    jars.map(async (jar) => ({ path: displayPath(store, jar), sha256: await hashFile(jar, 'sha256') })),
  );
  await writeAtomically(manifestFile(store, key), JSON.stringify(manifest));
}

/** Copies one resolution between stores, if it is whole. */
async function copyResolution(from: string, to: string, key: string): Promise<string[] | undefined> {
  const jars = await readManifest(from, key);
  if (!jars) return undefined;
  const copies = jars.map((jar) => ({ jar, copy: path.join(to, path.relative(from, jar)) }));
  for (const { jar, copy } of copies) await writeChecked(copy, (partial) => copyFile(jar, partial));

  await writeAtomically(manifestFile(to, key), await readFile(manifestFile(from, key)));
  return copies.map(({ copy }) => copy);
}

/** Runs a cache step in a directory of its own, so that nothing unchecked reaches the store. Never fails. */
async function inStagingDirectory<T>(
  store: string,
  log: Logger,
  step: (staging: string) => Promise<T>,
): Promise<T | undefined> {
  let staging: string | undefined;
  try {
    await mkdir(store, { recursive: true });
    staging = await mkdtemp(path.join(store, '.staging-'));
    await mkdir(path.join(staging, 'drivers'));
    return await step(path.join(staging, 'drivers'));
  } catch (error) {
    log.info(`The cache was not used for the drivers: ${messageOf(error)}`);
    return undefined;
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}

export function restoreFrom(
  cache: RemoteCache,
  store: string,
  key: string,
  log: Logger,
): Promise<string[] | undefined> {
  return inStagingDirectory(store, log, async (staging) => {
    if (!(await cache.restore(key, staging))) return undefined;
    const jars = await copyResolution(staging, store, key);
    if (!jars) throw new Error('its entry is damaged');
    return jars;
  });
}

export async function saveTo(cache: RemoteCache, store: string, key: string, log: Logger): Promise<void> {
  await inStagingDirectory(store, log, async (staging) => {
    if (await copyResolution(store, staging, key)) await cache.save(key, staging);
  });
}
