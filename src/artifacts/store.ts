import { createReadStream } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { awaitedLater, memoize } from '../shared/async.ts';
import { kindOf, writeAtomically } from '../shared/files/fs.ts';
import type { XmlElement } from '../shared/formats/xml.ts';
import type { Logger } from '../shared/log.ts';
import { isIntact, publishedChecksum, writeChecksum } from './checksums.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { type FetchError, type Fetcher, firstOf, isMissingEverywhere, unavailable } from './fetcher.ts';
import { megabytes, saveJar, writeChecked } from './jar-file.ts';
import { artifactPath } from './layout.ts';
import type { Jar } from './maven/graph.ts';
import type { Coordinate } from './maven/pom.ts';
import { isDynamic, isSnapshot } from './maven/versions.ts';
import { MetadataReader, readDocument } from './metadata.ts';
import { isOnDisk, type Remote, type Sources } from './sources.ts';

interface PomLookUp {
  project?: XmlElement;
  errors: FetchError[];
}

/** POMs and jars, from the store's directory if they are there and otherwise into it. */
export class ArtifactStore {
  /** Whether a later run could get another result for the same request. */
  isChangeable = false;
  readonly #directory: string;
  readonly #sources: Sources;
  readonly #fetcher: Fetcher;
  readonly #metadata: MetadataReader;
  readonly #log: Logger;
  readonly #pomOnce = memoize(formatDependency, (coordinate) => this.#lookUpPom(coordinate));
  readonly #jarOnce = memoize(formatDependency, (jar: Jar) => this.#fetchJar(jar));

  constructor(directory: string, sources: Sources, fetcher: Fetcher, log: Logger) {
    this.#directory = directory;
    this.#sources = sources;
    this.#fetcher = fetcher;
    this.#metadata = new MetadataReader(fetcher, sources.remotes);
    this.#log = log;
  }

  /** The version that a dynamic one stands for today; a fixed version as it is. */
  async resolveVersion(dependency: Dependency, accept: (version: string) => boolean = () => true): Promise<string> {
    if (!isDynamic(dependency.version)) return dependency.version;
    return this.#metadata.highestVersion(dependency, accept);
  }

  /** A jar may have no POM. But a POM that a failing repository may have must not be taken for missing. */
  async pom(coordinate: Coordinate, required: boolean): Promise<XmlElement | undefined> {
    const { project, errors } = await this.#pomOnce(coordinate);
    if (project) return project;
    if (!required && isMissingEverywhere(errors)) return undefined;
    throw unavailable(formatDependency(coordinate), errors);
  }

  /** The jar's file in the store; `undefined` for an optional one that does not exist. */
  jar(jar: Jar): Promise<string | undefined> {
    return this.#jarOnce(jar);
  }

  async #lookUpPom(coordinate: Coordinate): Promise<PomLookUp> {
    if (isDynamic(coordinate.version)) this.isChangeable = true;
    const pom = { ...coordinate, version: await this.resolveVersion(coordinate), extension: 'pom' };
    const errors: FetchError[] = [];
    const localCopy = await this.#findLocalCopy(pom);
    if (localCopy) {
      const { root } = await readDocument(createReadStream(localCopy), 'project');
      return { project: root, errors };
    }
    const project = await firstOf(this.#sources.remotes, errors, (remote) => this.#downloadPom(remote, pom));
    return { project, errors };
  }

  async #fetchJar(jar: Jar): Promise<string | undefined> {
    const localCopy = await this.#findLocalCopy(jar);
    if (localCopy) return this.#copyIn(localCopy, path.join(this.#directory, artifactPath(jar)));
    const errors: FetchError[] = [];
    const file = await firstOf(this.#sources.remotes, errors, (remote) => this.#downloadJar(remote, jar));
    if (file) return file;
    if (jar.optional && isMissingEverywhere(errors)) return undefined;
    throw unavailable(formatDependency(jar), errors);
  }

  /** A copy that needs no request: the store's, or the local Maven repository's. A SNAPSHOT has none. */
  async #findLocalCopy(dependency: Dependency): Promise<string | undefined> {
    const relative = artifactPath(dependency);
    if (isSnapshot(dependency.version)) {
      this.isChangeable = true;
      return undefined;
    }
    const { restricted, localRepository } = this.#sources;
    for (const base of restricted ? [this.#directory] : [this.#directory, localRepository]) {
      const file = path.join(base, relative);
      if (await isIntact(file)) return file;
    }
    return undefined;
  }

  async #copyIn(file: string, target: string): Promise<string> {
    if (file === target) return target;
    await writeChecked(target, (partial) => copyFile(file, partial));
    await writeChecksum(target);
    return target;
  }

  /** What came from a directory gets no checksum file, so that it is read from there again in each run. */
  async #finishDownload(remote: Remote, file: string): Promise<void> {
    if (isOnDisk(remote)) this.isChangeable = true;
    else await writeChecksum(file);
  }

  async #downloadPom(remote: Remote, pom: Dependency): Promise<XmlElement> {
    const relative = await this.#metadata.pathIn(remote, pom);
    const { bytes, root } = await this.#fetcher.fetch(remote, relative, (body) => readDocument(body, 'project'));
    const target = path.join(this.#directory, relative);
    await writeAtomically(target, bytes);
    await this.#finishDownload(remote, target);
    return root;
  }

  async #downloadJar(remote: Remote, jar: Dependency): Promise<string> {
    const relative = await this.#metadata.pathIn(remote, jar);
    const target = path.join(this.#directory, relative);
    const name = path.basename(target);
    // A SNAPSHOT that is named by its timestamp never changes.
    if (!name.includes('-SNAPSHOT') && (await isIntact(target))) return target;

    const checksum = awaitedLater(publishedChecksum(this.#fetcher, remote, relative));
    const mavensCopy = path.join(this.#sources.localRepository, relative);
    if (!isOnDisk(remote) && kindOf(mavensCopy)) {
      const published = await checksum.catch(() => undefined);
      if (published && (await isIntact(mavensCopy, published))) return this.#copyIn(mavensCopy, target);
    }
    await this.#fetcher.fetch(remote, relative, (body, size) =>
      writeChecked(target, async (partial) => {
        const written = await saveJar(body, partial, { name, size, checksum }, this.#log);
        if (isOnDisk(remote)) return;
        if (!(await checksum))
          this.#log.warn(`${remote.url} publishes no checksum for ${name}, so it was not checked.`);
        this.#log.info(`Downloaded ${name} (${megabytes(written)})`);
      }),
    );
    await this.#finishDownload(remote, target);
    return target;
  }
}
