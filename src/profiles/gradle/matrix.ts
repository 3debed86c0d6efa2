import { collectProblems } from '../problems.ts';
import type { Profile } from '../profile.ts';
import { addDependencies } from './dependencies.ts';
import { bodyOf, headOf, type Statement } from './groovy/statements.ts';
import type { GradleProject } from './project.ts';
import { readRepository } from './repositories.ts';
import { openScript, type Script, skipStatement } from './script.ts';

async function readStatement(script: Script, statement: Statement, profile: Profile): Promise<void> {
  const head = headOf(statement);
  if (head === 'jdbcDependency' && statement.kind === 'call') return addDependencies(script, statement, profile);
  const body = ['dependencies', 'repositories'].includes(head) ? bodyOf(statement) : undefined;
  if (!body) return skipStatement(script, statement, ['jdbcDependency', 'repositories']);
  if (head === 'dependencies') return readBlock(script, body, profile);
  profile.repositories.push(...body.flatMap((entry) => readRepository(script, entry) ?? []));
}

async function readBlock(script: Script, statements: Statement[], profile: Profile): Promise<void> {
  for (const statement of statements) {
    const where = { file: script.file, line: statement.line };
    await collectProblems(profile.problems, where, () => readStatement(script, statement, profile));
  }
}

/** Adds the drivers and repositories of a `matrix.gradle` to its profile. */
export async function readMatrixGradle(file: string, project: GradleProject, profile: Profile): Promise<void> {
  const script = openScript(file, project);
  await readBlock(script, script.statements, profile);
}
