import path from 'node:path';
import { JVM_HELPER } from '../assets.ts';
import { digest } from '../core/digest.ts';
import { writeAtomically } from '../core/files.ts';
import type { Settings } from '../core/settings.ts';
import { formatProperties } from '../formats/properties.ts';
import type { Journal } from '../state/journal.ts';
import { gradleVariables } from './gradle.ts';
import { mavenVariables } from './maven.ts';
import type { OverlaysUndo } from './overlays.ts';
import type { FileContext, FileUndo } from './overwrite.ts';
import { copyResources, type Staged } from './stage.ts';

export type BuildUndo = FileUndo | OverlaysUndo;

/** Writes what `Handoff.java` reads, and gives the variables that lead Gradle and Maven to it. */
export async function integrate(
  { outputs, properties }: Staged,
  settings: Settings,
  context: FileContext & { id: string; journal: Journal<OverlaysUndo> },
): Promise<Record<string, string>> {
  const { id, directory, journal } = context;
  const handoff = path.join(directory, 'handoff');
  const overlays = path.join(settings.home, 'state', 'overlays');
  await journal.record({ kind: 'overlays', directory: overlays, owner: id });
  await copyResources(outputs['resources-dir'], path.join(handoff, 'resources'));
  const description = {
    id,
    profile: outputs.profile,
    // The id salts it, so that no password can be guessed from a build cache.
    fingerprint: digest([id, properties], 32),
    classpath: outputs.classpath,
    properties: outputs['properties-file'],
    jar: JVM_HELPER,
    overlays,
  };
  await writeAtomically(path.join(handoff, 'handoff.properties'), formatProperties(description));
  return {
    DB_MATRIX_HANDOFF: handoff,
    ...(await mavenVariables(id, settings, context)),
    ...(await gradleVariables(id, handoff, settings, context)),
  };
}
