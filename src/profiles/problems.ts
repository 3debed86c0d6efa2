import { type Location, type Problem, problemsOf } from '../shared/errors/errors.ts';

/** Runs one step of reading. What it throws is added to `problems`, so that all of them are reported at once. */
export async function collectProblems<T>(
  problems: Problem[],
  where: Location,
  step: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    for (const problem of problemsOf(error)) problems.push(problem.file ? problem : { ...problem, ...where });
    return undefined;
  }
}

export function errorsIn(problems: Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** Profiles from one file share its problems; each is told once. */
export function distinct(problems: Problem[]): Problem[] {
  const byText = new Map<string, Problem>();
  for (const problem of problems) byText.set(JSON.stringify([problem.file, problem.line, problem.message]), problem);
  return [...byText.values()];
}
