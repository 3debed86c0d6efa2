import type { Readable } from 'node:stream';
import { memoize } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { MIB } from '../shared/formats/read-text.ts';
import { decodeText } from '../shared/formats/text.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../shared/formats/xml.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { type Fetcher, firstOf, Refusal, unavailable } from './fetcher.ts';
import { HttpFault, readBody } from './http/client.ts';
import { artifactDirectory, artifactPath, versionDirectory } from './layout.ts';
import { compareVersions, isSnapshot, satisfies } from './maven/versions.ts';
import type { Remote } from './sources.ts';

/** Reads an answer that must be an XML document with this root. */
export async function readDocument(body: Readable, rootName: string): Promise<{ bytes: Buffer; root: XmlElement }> {
  const bytes = await readBody(body, 8 * MIB);
  const { text } = decodeText(bytes);
  if (/^\s*<(!doctype )?html/i.test(text)) throw new HttpFault('an HTML page', 415);
  let root: XmlElement;
  try {
    root = parseXml(text);
  } catch (error) {
    throw new HttpFault(messageOf(error), 415);
  }
  // The oldest POMs have the root "model".
  if (root.name !== rootName && root.name !== 'model') throw new HttpFault(`XML that is no <${rootName}>`, 415);
  return { bytes, root };
}

/** What repositories list about an artifact. It changes, so it is asked for in each run and never stored. */
export function metadataReader(fetcher: Fetcher, remotes: Remote[]) {
  const read = memoize(
    (remote: Remote, directory: string) => `${remote.url}/${directory}`,
    async (remote, directory) => {
      const get = async (name: string) =>
        (await fetcher.fetch(remote, `${directory}/${name}`, (body) => readDocument(body, 'metadata'))).root;
      return get('maven-metadata.xml').catch((error) =>
        remote.url.startsWith('file:') ? get('maven-metadata-local.xml') : Promise.reject(error),
      );
    },
  );

  /** Those that any repository lists, lowest first. */
  async function versions(dependency: Dependency): Promise<string[]> {
    const refusals: Refusal[] = [];
    const lists = await Promise.all(
      remotes.map((remote) => firstOf([remote], refusals, () => read(remote, artifactDirectory(dependency)))),
    );
    if (lists.every((list) => !list)) throw unavailable(formatDependency(dependency), refusals);
    return lists
      .flatMap((list) => elementsAt(list, 'versioning/versions/version'))
      .map(({ text }) => text.trim())
      .sort(compareVersions);
  }

  return {
    versions,

    async highestVersion(dependency: Dependency, accept: (version: string) => boolean): Promise<string> {
      const listed = await versions(dependency);
      const highest = listed.findLast((version) => satisfies(version, dependency.version) && accept(version));
      if (highest) return highest;
      throw new Failure(`No version answers ${formatDependency(dependency)} and the other ranges that ask for it.`, {
        remedy: `The newest are ${listed.slice(-5).join(', ') || 'not listed'}.`,
      });
    },

    /** The artifact's path in this repository, where a SNAPSHOT's files may be named by timestamp. */
    async pathIn(remote: Remote, dependency: Dependency): Promise<string> {
      if (!isSnapshot(dependency.version)) return artifactPath(dependency);
      const metadata = await read(remote, versionDirectory(dependency)).catch((error) =>
        error instanceof Refusal && error.missing ? undefined : Promise.reject(error),
      );
      const entry = elementsAt(metadata, 'versioning/snapshotVersions/snapshotVersion').find(
        (each) =>
          textAt(each, 'extension') === (dependency.extension ?? 'jar') &&
          textAt(each, 'classifier') === dependency.classifier,
      );
      const [timestamp, build] = ['timestamp', 'buildNumber'].map((name) =>
        textAt(metadata, `versioning/snapshot/${name}`),
      );
      return artifactPath(
        dependency,
        textAt(entry, 'value') ?? (timestamp && dependency.version.replace(/SNAPSHOT$/, () => `${timestamp}-${build}`)),
      );
    },
  };
}
