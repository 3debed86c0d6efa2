// From the keys of a valid `profile.yml` to the fields of a `Profile`.

import path from 'node:path';
import { parseRepository, requireDependency } from '../../artifacts/coordinates.ts';
import type { Location } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { unknownOutput } from '../../shared/outputs.ts';
import { overrideProperties, withConnection } from '../connection-keys.ts';
import { WINNING_KEYS } from '../overruled.ts';
import { collectProblems } from '../problems.ts';
import type { Profile } from '../profile.ts';
import { findScripts } from '../scripts.ts';
import { companionReferenceProblems } from './companion-references.ts';
import type { KeyPath } from './document.ts';
import type { ProfileDocument } from './schema.ts';

export type Locate = (...path: KeyPath) => Location;

function checkOutputReferences(profile: Profile, document: ProfileDocument, locate: Locate): void {
  for (const key of ['env', 'properties', 'build-properties'] as const) {
    for (const [name, text] of Object.entries(document[key] ?? {})) {
      const problem = unknownOutput(text);
      if (problem) profile.problems.push({ ...problem, ...locate(key, name) });
    }
  }
}

function checkUrl(profile: Profile, { url }: ProfileDocument, locate: Locate): void {
  if (!url || /^(jdbc:|\$\{env\.)/i.test(url)) return;
  const remedy = 'Write it as jdbc:postgresql://localhost/app, or leave it out.';
  profile.problems.push({ severity: 'error', message: '"url" must be a JDBC URL.', remedy, ...locate('url') });
}

function findContainerFiles(profile: Profile, { container }: ProfileDocument, locate: Locate) {
  if (!container?.files) return undefined;
  const found: Record<string, string> = {};
  for (const [target, name] of Object.entries(container.files)) {
    const file = path.resolve(profile.directory, name);
    if (name && kindOf(file)) {
      found[target] = file;
      continue;
    }
    profile.problems.push({
      severity: 'error',
      message: `The file ${name} does not exist.`,
      remedy: "Its path starts at the profile's directory.",
      ...locate('container', 'files', target),
    });
  }
  return found;
}

/** Lays the document over what the directory's other files have said. Each wrong value becomes a problem. */
export async function applyDocument(profile: Profile, document: ProfileDocument, locate: Locate): Promise<Profile> {
  async function readList<T>(
    key: 'dependencies' | 'repositories' | 'init',
    read: (text: string) => T[] | Promise<T[]>,
  ) {
    const results: T[][] = [];
    for (const [index, text] of (document[key] ?? []).entries()) {
      const items = await collectProblems(profile.problems, locate(key, index), () => read(text));
      if (items) results.push(items);
    }
    return results.flat();
  }

  checkOutputReferences(profile, document, locate);
  profile.problems.push(...companionReferenceProblems(document, locate));
  checkUrl(profile, document, locate);
  const repositories = await readList('repositories', (text) => {
    const hasUnsetVariable = text.includes('${env.');
    return hasUnsetVariable ? [] : [parseRepository(text, profile.directory)];
  });
  const files = findContainerFiles(profile, document, locate);
  const dependencies = await readList('dependencies', (text) => [requireDependency(text)]);
  const init = await readList('init', (name) => findScripts(profile.directory, name));
  const { url, username, password } = document;
  const properties = overrideProperties(profile.properties, document.properties ?? {});
  const labels = document['runs-on'] ?? [];
  return {
    ...profile,
    engine: document.engine,
    image: document.image,
    database: document.database,
    env: document.env ?? {},
    hooks: document.hooks ?? {},
    allowFailure: document['allow-failure'] ?? false,
    buildProperties: document['build-properties'],
    redirect: document.redirect,
    native: document.native,
    proof: document.proof,
    minTests: document['min-tests'],
    lines: Object.fromEntries([...Object.keys(WINNING_KEYS), 'with'].map((key) => [key, locate(key).line])),
    shards: document.shards,
    workers: document.workers,
    migrate: document.migrate?.trim(),
    fresh: document.fresh,
    extensions: document.extensions,
    clients: document.clients,
    with: document.with,
    isOnlyCompanion: document.companion,
    runsOn: labels.length > 1 ? labels : labels[0],
    urlScheme: document['url-scheme'],
    tls: document.tls,
    serverSettings: document['server-settings'],
    container: { ...profile.container, ...document.container, files },
    properties: withConnection(properties, { url, username, password }),
    dependencies: document.dependencies ? dependencies : profile.dependencies,
    repositories: [...repositories, ...profile.repositories],
    init,
  };
}
