import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { awaitedLater } from '../../shared/async.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { ifPresent, kindOf } from '../../shared/files/fs.ts';
import type { Logger } from '../../shared/log.ts';
import type { Environment } from '../../shared/settings.ts';
import { type Checksum, isIntact, publishedChecksum } from '../checksums.ts';
import { formatDependency, isSafeSegment } from '../coordinates.ts';
import { FetchError, Fetcher, firstOf, unavailable } from '../fetcher.ts';
import { httpClient } from '../http/client.ts';
import { megabytes, saveJar } from '../jar-file.ts';
import { artifactDirectory, artifactPath } from '../layout.ts';
import { MetadataReader } from '../metadata.ts';
import { isOnDisk, type Remote, type Sources } from '../sources.ts';
import type { Catalogue } from './catalogue.ts';

/** A build is a program that we are about to run, so one with no checksum is refused. */
async function requireChecksum(fetcher: Fetcher, remote: Remote, file: string): Promise<Checksum> {
  const checksum = await publishedChecksum(fetcher, remote, file);
  if (checksum) return checksum;
  throw new FetchError(`${remote.url}/${file}`, 'no checksum is published for it');
}

/** The builds in the user's Maven repositories. `coordinate` is `group:artifact`. */
export function mavenCatalogue(
  coordinate: string,
  sources: Sources,
  env: Environment,
  log: Logger,
  signal: AbortSignal,
): Catalogue {
  const [group = '', artifact = ''] = coordinate.split(':');
  const jarOf = (version: string) => ({ group, artifact, version });
  const http = httpClient(env, sources.proxies, signal);
  const fetcher = new Fetcher(http, log, signal);
  const local = sources.restricted ? [] : [sources.localRepository];

  /** A repository on disk may have jars that its metadata does not list. */
  async function versionsOnDisk(repository: string): Promise<string[]> {
    const names = (await ifPresent(readdir(path.join(repository, artifactDirectory(jarOf('')))))) ?? [];
    return names.filter((name) => isSafeSegment(name) && kindOf(path.join(repository, artifactPath(jarOf(name)))));
  }

  async function downloadFrom(remote: Remote, relative: string, file: string): Promise<string> {
    const checksum = awaitedLater(requireChecksum(fetcher, remote, relative));
    const name = path.basename(relative);
    const size = await fetcher.fetch(remote, relative, (body, expected) =>
      saveJar(body, file, { name, size: expected, checksum }, log),
    );
    log.info(`Downloaded ${name} (${megabytes(size)})`);
    return file;
  }

  return {
    name: `the Maven artifact ${coordinate}`,
    close: http.close,
    async versions() {
      const onDisk = sources.remotes.filter(isOnDisk).map(({ url }) => fileURLToPath(url));
      const found = (await Promise.all([...local, ...onDisk].map(versionsOnDisk))).flat();
      try {
        const listed = await new MetadataReader(fetcher, sources.remotes).versions(jarOf('+'));
        return [...found, ...listed];
      } catch (error) {
        if (!(error instanceof Failure) || found.length === 0) throw error;
        return found;
      }
    },
    async download(version, directory) {
      const relative = artifactPath(jarOf(version));
      for (const repository of local) {
        if (await isIntact(path.join(repository, relative))) return path.join(repository, relative);
      }
      const errors: FetchError[] = [];
      const file = await firstOf(sources.remotes, errors, (remote) =>
        downloadFrom(remote, relative, path.join(directory, 'build.jar')),
      );
      if (file) return file;
      throw unavailable(formatDependency(jarOf(version)), errors);
    },
  };
}
