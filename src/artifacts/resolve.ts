import path from 'node:path';
import { Failure } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { kindOf } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import type { Settings } from '../shared/settings.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { openDownloads } from './download.ts';
import { whyNotAJar } from './jar-file.ts';
import { type RemoteCache, readManifest, restoreFrom, saveTo, writeManifest } from './manifest.ts';
import { type Platform, platformOf } from './maven/activation.ts';
import type { Sources } from './sources.ts';

interface DriverRequest {
  dependencies: Dependency[];
  jars: string[];
  /** Called only if there are dependencies. */
  findSources(platform: Platform): Promise<Sources>;
}

export interface DriverContext {
  log: Logger;
  signal: AbortSignal;
  cache?: RemoteCache;
}

export interface Drivers {
  classpath: string[];
  /** Nothing had to be resolved: the store or the cache had the whole result. */
  cacheHit: boolean;
}

function inFlatDirectory(dependency: Dependency, { flatDirectories }: Sources): string | undefined {
  const { group, artifact, version, classifier, extension = 'jar' } = dependency;
  const fileName = (...parts: (string | undefined)[]) => `${parts.filter(Boolean).join('-')}.${extension}`;
  const fullName = fileName(artifact, version, classifier);
  for (const directory of flatDirectories) {
    for (const name of [fullName, fileName(artifact, classifier)]) {
      if (kindOf(path.join(directory, name))) return path.join(directory, name);
    }
  }
  if (group) return undefined;
  const otherPlaces = flatDirectories.length > 0 ? ` or in ${flatDirectories.join(', ')}` : '';
  const message = `No flat directory holds ${fullName}, and ${formatDependency(dependency)} has no group to find it by.`;
  throw new Failure(message, { remedy: `Put the jar in the profile's jdbc/ directory${otherPlaces}.` });
}

async function checkJars(jars: string[]): Promise<void> {
  for (const file of jars) {
    if (!kindOf(file))
      throw new Failure('The driver file does not exist.', { file, remedy: 'Put it there, or correct the profile.' });
    if (kindOf(file) === 'file' && (await whyNotAJar(file))) {
      throw new Failure('The driver file is not a whole jar.', {
        file,
        remedy: 'Fetch it again; if it is in Git LFS, check out with lfs: true.',
      });
    }
  }
}

/** Stands for all that decides a resolution's result. Of the JDK's version, only the release counts. */
function cacheKey(roots: Dependency[], versions: string[], urls: string[], platform: Platform): string {
  return `db-matrix-drivers-v1-${digest([roots, versions, urls, { ...platform, 'java.version': undefined }], 40)}`;
}

/** From the store, else from the cache, else from the repositories. */
async function resolveCoordinates(
  roots: Dependency[],
  sources: Sources,
  platform: Platform,
  settings: Settings,
  context: DriverContext,
): Promise<Drivers> {
  const { log, signal } = context;
  const cache = settings.cache ? context.cache : undefined;
  // Two repositories may hold different files under one coordinate, so each list of them has its own store.
  const urls = sources.remotes.map(({ url }) => url);
  const store = path.join(settings.home, 'drivers', digest(urls, 12));
  const downloads = openDownloads(store, sources, platform, settings.env, log, signal);
  try {
    const key = cacheKey(roots, await downloads.resolveVersions(roots), urls, platform);
    const stored = await readManifest(store, key);
    if (stored) return { classpath: stored, cacheHit: true };
    const restored = cache && (await restoreFrom(cache, store, key, log));
    if (restored) return { classpath: restored, cacheHit: true };

    const { jars, isChangeable } = await downloads.resolve(roots);
    if (!isChangeable) {
      await writeManifest(store, key, jars);
      if (cache) await saveTo(cache, store, key, log);
    }
    return { classpath: jars, cacheHit: false };
  } finally {
    await downloads.close();
  }
}

async function resolveDependencies(
  request: DriverRequest,
  settings: Settings,
  context: DriverContext,
): Promise<Drivers> {
  if (request.dependencies.length === 0) return { classpath: [], cacheHit: false };
  const platform = platformOf(settings.env);
  const sources = await request.findSources(platform);
  const flatJars: string[] = [];
  const roots: Dependency[] = [];
  for (const dependency of request.dependencies) {
    const file = inFlatDirectory(dependency, sources);
    if (file) flatJars.push(file);
    else roots.push(dependency);
  }
  if (roots.length === 0) return { classpath: flatJars, cacheHit: false };
  const { classpath, cacheHit } = await resolveCoordinates(roots, sources, platform, settings, context);
  return { classpath: [...classpath, ...flatJars], cacheHit };
}

/** The classpath of a profile: what its coordinates resolve to, then its own jars. */
export async function resolveDrivers(
  request: DriverRequest,
  settings: Settings,
  context: DriverContext,
): Promise<Drivers> {
  await checkJars(request.jars);
  const { classpath, cacheHit } = await resolveDependencies(request, settings, context);
  return { classpath: [...new Set([...classpath, ...request.jars])], cacheHit };
}
