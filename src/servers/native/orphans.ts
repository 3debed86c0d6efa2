import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '../../shared/settings.ts';
import type { ServerUndo } from '../context.ts';
import { INSTANCE_FILE, instancePrefix, temporaryDirectories } from './instance.ts';

interface InstanceRecord {
  step: ServerUndo;
  owner: string;
  profile: string;
  root: string;
}

/** Any user can write to the temporary directory, so only what we own is believed. */
function readInstance(directory: string): InstanceRecord[] {
  try {
    const stats = lstatSync(directory);
    if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return [];
    return [JSON.parse(readFileSync(path.join(directory, INSTANCE_FILE), 'utf8'))];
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
export function findInstances({ home, root }: Settings, anyRepository: boolean): InstanceRecord[] {
  const instancesIn = (parent: string) =>
    namesIn(parent)
      .filter((name) => name.startsWith(instancePrefix(home)))
      .flatMap((name) => readInstance(path.join(parent, name)));
  return temporaryDirectories()
    .flatMap(instancesIn)
    .filter((instance) => anyRepository || instance.root === root);
}
