import { findBuildTools } from '../core/build-tools.ts';
import type { Environment, Settings } from '../core/settings.ts';
import type { Plan } from '../plan/plan.ts';
import type { Journal } from '../state/journal.ts';
import { gradleOption, integrateGradle, renewGradleVariables } from './gradle.ts';
import { writeHandoff } from './handoff.ts';
import { mavenVariables, renewMavenVariables } from './maven.ts';
import type { OverlaysUndo } from './overlays.ts';
import type { FileContext, FileUndo } from './overwrite.ts';
import type { Staged } from './stage.ts';

export type BuildUndo = FileUndo | OverlaysUndo;

/** Writes what Gradle and Maven need, and gives the variables that lead them to it. */
export async function integrate(
  plan: Plan,
  staged: Staged,
  settings: Settings,
  context: FileContext & { id: string; journal: Journal<OverlaysUndo> },
): Promise<Record<string, string>> {
  const handoff = await writeHandoff(plan, staged, settings, context);
  const tools = findBuildTools(settings);
  const maven = await mavenVariables(context.id, tools.has('maven'), settings, context);
  // An init script is an input of every Gradle build of this user, so none is installed without need.
  const gradle = tools.has('gradle')
    ? await integrateGradle(handoff, staged, settings, context)
    : gradleOption(context.id, settings.env);
  return { DB_MATRIX_HANDOFF: handoff, ...maven, ...gradle };
}

/** The variables of `integrate`, for a later step that may have been given options of its own in the same ones. */
export function renewIntegration(exported: Record<string, string>, env: Environment): Record<string, string> {
  if (!exported.DB_MATRIX_HANDOFF) return {};
  return { ...exported, ...renewMavenVariables(exported, env), ...renewGradleVariables(exported, env) };
}
