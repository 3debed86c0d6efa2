import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '../../shared/settings.ts';
import type { ServerUndo } from '../context.ts';
import { SITE_FILE, sitePrefix, temporaryDirectories } from './site.ts';

interface SiteRecord {
  step: ServerUndo;
  owner: string;
  profile: string;
  root: string;
}

/** Any user can write to the temporary directory, so only what we own is believed. */
function readSite(directory: string): SiteRecord[] {
  try {
    const stats = lstatSync(directory);
    if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return [];
    return [JSON.parse(readFileSync(path.join(directory, SITE_FILE), 'utf8'))];
  } catch {
    return [];
  }
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/** The servers that were started from this home, for this repository or for any, whatever has become of the state. */
export function findSites({ home, root }: Settings, anyRepository: boolean): SiteRecord[] {
  const sitesIn = (parent: string) =>
    namesIn(parent)
      .filter((name) => name.startsWith(sitePrefix(home)))
      .flatMap((name) => readSite(path.join(parent, name)));
  return temporaryDirectories()
    .flatMap(sitesIn)
    .filter((site) => anyRepository || site.root === root);
}
