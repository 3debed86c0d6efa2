import path from 'node:path';
import { Failure } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { kindOf } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import type { Settings } from '../shared/settings.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { openDownloads } from './download.ts';
import { jarFault } from './jar-file.ts';
import { type RemoteCache, recall, remember, restoreFrom, saveTo } from './manifest.ts';
import { type Platform, platformOf } from './maven/activation.ts';
import type { Sources } from './sources.ts';

export interface DriverRequest {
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
  const names = [
    [artifact, version, classifier],
    [artifact, classifier],
  ].map((parts) => `${parts.filter(Boolean).join('-')}.${extension}`);
  const file = flatDirectories.flatMap((directory) => names.map((name) => path.join(directory, name))).find(kindOf);
  if (file || group) return file;
  throw new Failure(
    `No flat directory holds ${names[0]}, and ${formatDependency(dependency)} has no group to find it by.`,
    {
      remedy: `Put the jar in the profile's jdbc/ directory${flatDirectories.length > 0 ? ` or in ${flatDirectories.join(', ')}` : ''}.`,
    },
  );
}

async function checkJars(jars: string[]): Promise<void> {
  for (const file of jars) {
    if (!kindOf(file))
      throw new Failure('The driver file does not exist.', { file, remedy: 'Put it there, or correct the profile.' });
    if (kindOf(file) === 'file' && (await jarFault(file))) {
      throw new Failure('The driver file is not a whole jar.', {
        file,
        remedy: 'Fetch it again; if it is in Git LFS, check out with lfs: true.',
      });
    }
  }
}

async function resolveDependencies(
  request: DriverRequest,
  settings: Settings,
  { log, signal, cache }: DriverContext,
): Promise<Drivers> {
  const platform = platformOf(settings.env);
  const sources = await request.findSources(platform);
  const flat = request.dependencies.map((dependency) => inFlatDirectory(dependency, sources));
  const flatJars = flat.filter((file) => file !== undefined);
  const roots = request.dependencies.filter((_, index) => !flat[index]);
  if (roots.length === 0) return { classpath: flatJars, cacheHit: false };

  // Two repositories may hold different files under one coordinate, so each list of them has its own store.
  const urls = sources.remotes.map(({ url }) => url);
  const store = path.join(settings.home, 'drivers', digest(urls, 12));
  const downloads = openDownloads(store, sources, platform, settings.env, log, signal);
  try {
    const decisive = [roots, await downloads.pinned(roots), urls, { ...platform, 'java.version': undefined }];
    const key = `db-matrix-drivers-v1-${digest(decisive, 40)}`;
    const remote = settings.cache ? cache : undefined;
    const known = (await recall(store, key)) ?? (remote && (await restoreFrom(remote, store, key, log)));
    if (known) return { classpath: [...known, ...flatJars], cacheHit: true };

    const { jars, changeable } = await downloads.resolve(roots);
    if (!changeable) {
      await remember(store, key, jars);
      if (remote) await saveTo(remote, store, key, log);
    }
    return { classpath: [...jars, ...flatJars], cacheHit: false };
  } finally {
    await downloads.close();
  }
}

/** The classpath of a profile: what its coordinates resolve to, then its own jars. */
export async function resolveDrivers(
  request: DriverRequest,
  settings: Settings,
  context: DriverContext,
): Promise<Drivers> {
  await checkJars(request.jars);
  const { classpath, cacheHit } =
    request.dependencies.length > 0
      ? await resolveDependencies(request, settings, context)
      : { classpath: [], cacheHit: false };
  return { classpath: [...new Set([...classpath, ...request.jars])], cacheHit };
}
