import type { FileContext, FileUndo } from '../../handoff/files/overwrite.ts';
import type { Staged } from '../../handoff/stage.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Environment, Settings } from '../../shared/settings.ts';
import type { UndoLog } from '../../shared/undo-log.ts';
import { findBuildTools } from './build-tools.ts';
import { gradleOption, integrateGradle, renewGradleVariables } from './gradle.ts';
import { writeJvmProfile } from './jvm-profile.ts';
import { mavenVariables, renewMavenVariables } from './maven.ts';
import type { OverlaysUndo } from './overlays.ts';

export type BuildUndo = FileUndo | OverlaysUndo;

/** Writes what Gradle and Maven need, and gives the variables that lead them to it. */
export async function integrate(
  plan: Plan,
  staged: Staged,
  settings: Settings,
  context: FileContext & { id: string; undoLog: UndoLog<OverlaysUndo> },
): Promise<Record<string, string>> {
  const profileDirectory = await writeJvmProfile(plan, staged, settings, context);
  const tools = findBuildTools(settings);
  const maven = await mavenVariables(context.id, tools.has('maven'), settings, context);
  // An init script is an input of every Gradle build of this user, so none is installed without need.
  const gradle = tools.has('gradle')
    ? await integrateGradle(profileDirectory, staged, settings, context)
    : gradleOption(context.id, settings.env);
  return { DB_MATRIX_HANDOFF: profileDirectory, ...maven, ...gradle };
}

/** The variables of `integrate`, for a later step that may have been given options of its own in the same ones. */
export function renewIntegration(exported: Record<string, string>, env: Environment): Record<string, string> {
  if (!exported.DB_MATRIX_HANDOFF) return {};
  return { ...exported, ...renewMavenVariables(exported, env), ...renewGradleVariables(exported, env) };
}
