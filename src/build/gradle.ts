import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { distFile } from '../assets.ts';
import { kindOf, upTo } from '../core/files.ts';
import type { SearchSettings } from '../core/settings.ts';
import { GRADLE_FILES, gradleUserHome } from '../profiles/gradle/script.ts';
import { type FileContext, overwrite } from './overwrite.ts';

/** Installs the init script of one set-up, and gives the variable that wakes it. */
export async function gradleVariables(
  id: string,
  handoff: string,
  { root, projectDir, env }: SearchSettings,
  context: FileContext,
): Promise<Record<string, string>> {
  const template = await readFile(distFile('init.gradle'), 'utf8');
  const script = template.replace('@ID@', id).replace('@HANDOFF@', Buffer.from(handoff).toString('base64'));
  const isGradleProject = upTo(root, projectDir).some((directory) =>
    GRADLE_FILES.some((name) => kindOf(path.join(directory, name))),
  );
  await overwrite(path.join(gradleUserHome(env), 'init.d', `db-matrix-${id}.gradle`), Buffer.from(script), context, {
    kind: 'own-file',
  }).catch((error) => {
    // A home that cannot be written to must not stop a project that has no use for Gradle.
    if (isGradleProject) throw error;
  });
  return {
    GRADLE_OPTS: `${(env.GRADLE_OPTS ?? '').replace(/(^|\s)-Ddb-matrix\.id=\S*/g, '')} -Ddb-matrix.id=${id}`.trim(),
  };
}
