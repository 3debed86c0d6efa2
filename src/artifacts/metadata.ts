import type { Readable } from 'node:stream';
import { memoize } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { MIB } from '../shared/formats/read-text.ts';
import { decodeText } from '../shared/formats/text.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../shared/formats/xml.ts';
import { type Dependency, formatDependency } from './coordinates.ts';
import { type FetchError, type Fetcher, firstOf, unavailable, unlessMissing } from './fetcher.ts';
import { BadResponse, readBody } from './http/client.ts';
import { artifactDirectory, artifactPath, versionDirectory } from './layout.ts';
import { compareVersions, isSnapshot, satisfies } from './maven/versions.ts';
import { isOnDisk, type Remote } from './sources.ts';

/** Reads an answer that must be an XML document with this root. */
export async function readDocument(body: Readable, rootName: string): Promise<{ bytes: Buffer; root: XmlElement }> {
  const bytes = await readBody(body, 8 * MIB);
  const { text } = decodeText(bytes);
  if (/^\s*<(!doctype )?html/i.test(text)) throw new BadResponse('an HTML page', 415);
  let root: XmlElement;
  try {
    root = parseXml(text);
  } catch (error) {
    throw new BadResponse(messageOf(error), 415);
  }
  // The oldest POMs have the root "model".
  if (root.name !== rootName && root.name !== 'model') throw new BadResponse(`XML that is no <${rootName}>`, 415);
  return { bytes, root };
}

/** The version in the name of a SNAPSHOT's file, if the repository names its files by timestamp. */
function timestampedVersion(metadata: XmlElement | undefined, dependency: Dependency): string | undefined {
  const { version, classifier, extension = 'jar' } = dependency;
  const entry = elementsAt(metadata, 'versioning/snapshotVersions/snapshotVersion').find(
    (each) => textAt(each, 'extension') === extension && textAt(each, 'classifier') === classifier,
  );
  const listed = textAt(entry, 'value');
  if (listed) return listed;
  // Maven 2 gives one timestamp for all the files.
  const timestamp = textAt(metadata, 'versioning/snapshot/timestamp');
  if (!timestamp) return undefined;
  const build = textAt(metadata, 'versioning/snapshot/buildNumber');
  return `${version.replace(/SNAPSHOT$/, '')}${timestamp}-${build}`;
}

/** What repositories list about an artifact. It changes, so it is asked for in each run and never stored. */
export class MetadataReader {
  readonly #fetcher: Fetcher;
  readonly #remotes: Remote[];
  readonly #readOnce = memoize(
    (remote: Remote, directory: string) => `${remote.url}/${directory}`,
    (remote, directory) => this.#read(remote, directory),
  );

  constructor(fetcher: Fetcher, remotes: Remote[]) {
    this.#fetcher = fetcher;
    this.#remotes = remotes;
  }

  /** Those that any repository lists, lowest first. */
  async versions(dependency: Dependency): Promise<string[]> {
    const errors: FetchError[] = [];
    const read = (remote: Remote) => this.#readOnce(remote, artifactDirectory(dependency));
    const lists = await Promise.all(this.#remotes.map((remote) => firstOf([remote], errors, read)));
    if (lists.every((list) => !list)) throw unavailable(formatDependency(dependency), errors);
    return lists
      .flatMap((list) => elementsAt(list, 'versioning/versions/version'))
      .map(({ text }) => text.trim())
      .sort(compareVersions);
  }

  async highestVersion(dependency: Dependency, accept: (version: string) => boolean): Promise<string> {
    const listed = await this.versions(dependency);
    const highest = listed.findLast((version) => satisfies(version, dependency.version) && accept(version));
    if (highest) return highest;
    throw new Failure(`No version answers ${formatDependency(dependency)} and the other ranges that ask for it.`, {
      remedy: `The newest are ${listed.slice(-5).join(', ') || 'not listed'}.`,
    });
  }

  /** The artifact's path in this repository. */
  async pathIn(remote: Remote, dependency: Dependency): Promise<string> {
    if (!isSnapshot(dependency.version)) return artifactPath(dependency);
    const metadata = await unlessMissing(this.#readOnce(remote, versionDirectory(dependency)));
    return artifactPath(dependency, timestampedVersion(metadata, dependency));
  }

  async #read(remote: Remote, directory: string): Promise<XmlElement> {
    try {
      return await this.#fetch(remote, `${directory}/maven-metadata.xml`);
    } catch (error) {
      if (!isOnDisk(remote)) throw error;
      // That is its name where `mvn install` has written it.
      return this.#fetch(remote, `${directory}/maven-metadata-local.xml`);
    }
  }

  async #fetch(remote: Remote, file: string): Promise<XmlElement> {
    const { root } = await this.#fetcher.fetch(remote, file, (body) => readDocument(body, 'metadata'));
    return root;
  }
}
