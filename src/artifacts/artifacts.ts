import { createReadStream } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { awaitedLater, memoize } from '../shared/async.ts';
import { hashFile } from '../shared/files/digest.ts';
import { kindOf, writeAtomically } from '../shared/files/fs.ts';
import type { XmlElement } from '../shared/formats/xml.ts';
import type { Logger } from '../shared/log.ts';
import { isIntact, publishedChecksum } from './checksums.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { type Fetcher, firstOf, type Refusal, unavailable } from './fetcher.ts';
import { megabytes, publish, saveJar } from './jar-file.ts';
import { artifactPath } from './layout.ts';
import type { Coordinate } from './maven/pom.ts';
import { isDynamic, isSnapshot } from './maven/versions.ts';
import { metadataReader, readDocument } from './metadata.ts';
import type { Remote, Sources } from './sources.ts';

/** POMs and jars, from the store if they are there and otherwise into it. */
export function artifactStore(store: string, sources: Sources, fetcher: Fetcher, log: Logger) {
  const { remotes, localRepository, restricted } = sources;
  const metadata = metadataReader(fetcher, remotes);
  const state = { changeable: false };
  const isOnDisk = ({ url }: Remote) => url.startsWith('file:');

  /** A copy that needs no request: the store's, or the local Maven repository's. */
  async function atHand(dependency: Dependency): Promise<string | undefined> {
    state.changeable ||= isSnapshot(dependency.version);
    const relative = artifactPath(dependency);
    if (isSnapshot(dependency.version)) return undefined;
    for (const base of restricted ? [store] : [store, localRepository]) {
      if (await isIntact(path.join(base, relative))) return path.join(base, relative);
    }
    return undefined;
  }

  /** What came from a directory gets no checksum file, so that it is read from there again in each run. */
  async function seal(file: string, remote?: Remote): Promise<string> {
    if (remote && isOnDisk(remote)) state.changeable = true;
    else await writeAtomically(`${file}.sha1`, await hashFile(file));
    return file;
  }

  async function adopt(file: string, target: string): Promise<string> {
    if (file === target) return target;
    await publish(target, (partial) => copyFile(file, partial));
    return seal(target);
  }

  async function download(remote: Remote, dependency: Dependency): Promise<string> {
    const relative = await metadata.pathIn(remote, dependency);
    const [target, local] = [path.join(store, relative), path.join(localRepository, relative)];
    const name = path.basename(target);
    if (!name.includes('-SNAPSHOT') && (await isIntact(target))) return target;
    const published = awaitedLater(publishedChecksum(fetcher, remote, relative));
    if (!isOnDisk(remote) && kindOf(local)) {
      const checksum = await published.catch(() => undefined);
      if (checksum && (await isIntact(local, checksum))) return adopt(local, target);
    }
    await fetcher.fetch(remote, relative, (body, size) =>
      publish(target, async (partial) => {
        const written = await saveJar(body, partial, { name, size, checksum: published }, log);
        if (isOnDisk(remote)) return;
        if (!(await published)) log.warn(`${remote.url} publishes no checksum for ${name}, so it was not checked.`);
        log.info(`Downloaded ${name} (${megabytes(written)})`);
      }),
    );
    return seal(target, remote);
  }

  async function pin(dependency: Dependency, accept: (version: string) => boolean = () => true): Promise<string> {
    return isDynamic(dependency.version) ? metadata.highestVersion(dependency, accept) : dependency.version;
  }

  const lookUpPom = memoize(formatDependency, async (coordinate) => {
    state.changeable ||= isDynamic(coordinate.version);
    const dependency = { ...coordinate, version: await pin(coordinate), extension: 'pom' };
    const refusals: Refusal[] = [];
    const kept = await atHand(dependency);
    if (kept) return { refusals, root: (await readDocument(createReadStream(kept), 'project')).root };
    const root = await firstOf(remotes, refusals, async (remote) => {
      const relative = await metadata.pathIn(remote, dependency);
      const document = await fetcher.fetch(remote, relative, (body) => readDocument(body, 'project'));
      await writeAtomically(path.join(store, relative), document.bytes);
      await seal(path.join(store, relative), remote);
      return document.root;
    });
    return { refusals, root };
  });

  return {
    /** Whether a later run could get another result for the same request. */
    state,
    pin,

    /** A jar may have no POM. But a POM that a failing repository may have must not be taken for missing. */
    async pom(coordinate: Coordinate, required: boolean): Promise<XmlElement | undefined> {
      const { root, refusals } = await lookUpPom(coordinate);
      if (root) return root;
      if (required || !refusals.every(({ missing }) => missing))
        throw unavailable(formatDependency(coordinate), refusals);
      return undefined;
    },

    jar: memoize(formatDependency, async (dependency: Dependency & { optional?: boolean }) => {
      const kept = await atHand(dependency);
      if (kept) return adopt(kept, path.join(store, artifactPath(dependency)));
      const refusals: Refusal[] = [];
      const file = await firstOf(remotes, refusals, (remote) => download(remote, dependency));
      if (file || (dependency.optional && refusals.every(({ missing }) => missing))) return file;
      throw unavailable(formatDependency(dependency), refusals);
    }),
  };
}
