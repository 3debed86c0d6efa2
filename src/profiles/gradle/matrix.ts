import { collectProblems } from '../problems.ts';
import type { Profile } from '../profile.ts';
import { addDependencies } from './dependencies.ts';
import { bodyOf, headOf, type Statement } from './groovy/statements.ts';
import type { GradleProject } from './project.ts';
import { readRepositories } from './repositories.ts';
import { openScript, type Script, skipStatement } from './script.ts';

async function readBlock(script: Script, statements: Statement[], profile: Profile): Promise<void> {
  for (const statement of statements) {
    await collectProblems(profile.problems, { file: script.file, line: statement.line }, async () => {
      const head = headOf(statement);
      const body = head === 'dependencies' || head === 'repositories' ? bodyOf(statement) : undefined;
      if (head === 'jdbcDependency' && statement.kind === 'call') await addDependencies(script, statement, profile);
      else if (body && head === 'repositories') profile.repositories.push(...readRepositories(script, statement));
      else if (body) await readBlock(script, body, profile);
      else skipStatement(script, statement, ['jdbcDependency', 'repositories']);
    });
  }
}

/** Adds the drivers and repositories of a `matrix.gradle` to its profile. */
export async function readMatrixGradle(file: string, project: GradleProject, profile: Profile): Promise<void> {
  const script = openScript(file, project);
  await readBlock(script, script.statements, profile);
}
