import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Staged, StagedConnection } from '../../handoff/stage.ts';
import { ifPresent, writeAtomically } from '../../shared/files/fs.ts';
import { formatProperties } from '../../shared/formats/properties.ts';
import { variablesOf } from '../../shared/outputs.ts';

/** `Worker.java` reads this directory, and leaves its complaint in it. */
const workersIn = (profileDirectory: string) => path.join(profileDirectory, 'workers');

function valuesOf({ outputs, properties, env, buildProperties }: StagedConnection): Record<string, string> {
  return { ...buildProperties, ...variablesOf(outputs), PGDATABASE: outputs.database, ...env, ...properties };
}

/**
 * What a test JVM must replace to reach a worker's database. A URL is replaced wherever it is. The database's bare
 * name may also be a user's, so it is replaced only under the keys that hold it.
 */
function replacements(first: StagedConnection, worker: StagedConnection): Record<string, string> {
  const { database } = first.outputs;
  const workers = valuesOf(worker);
  const found: Record<string, string> = { database };
  for (const [key, value] of Object.entries(valuesOf(first))) {
    const changed = workers[key] ?? value;
    if (changed !== value) found[value === database ? `key.${key}` : `text.${value}`] = changed;
  }
  return found;
}

export async function writeWorkers(profileDirectory: string, staged: Staged): Promise<void> {
  for (const [index, worker] of (staged.workers ?? []).entries()) {
    const file = path.join(workersIn(profileDirectory), `${index + 1}.properties`);
    await writeAtomically(file, formatProperties(replacements(staged, worker)), 0o600);
  }
}

/** Why the last run cannot be trusted, if a test JVM found no database free. */
export async function lackOfWorkers(profileDirectory: string): Promise<string | undefined> {
  const file = path.join(workersIn(profileDirectory), 'complaint');
  const complaint = await ifPresent(readFile(file, 'utf8'));
  await rm(file, { force: true });
  return complaint;
}
