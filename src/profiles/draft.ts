import { type Location, type Problem, problemsOf } from '../shared/errors/errors.ts';
import type { Profile } from './profile.ts';

/** A profile that says nothing yet, for the readers to fill in. */
export function newProfile(name: string, origin: Profile['origin'], directory: string, ownPaths: string[]): Profile {
  return {
    name,
    baseName: name,
    origin,
    directory,
    ownPaths,
    shadows: [],
    problems: [],
    unset: [],
    secrets: [],
    properties: {},
    jars: [],
    repositories: [],
    env: {},
    init: [],
    container: { env: {}, args: [], options: [] },
    hooks: {},
    allowFailure: false,
  };
}

/** Runs one step of reading. What it throws is added to `problems`, so that all of them are reported at once. */
export async function collecting(problems: Problem[], where: Location, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    for (const problem of problemsOf(error)) problems.push(problem.file ? problem : { ...problem, ...where });
  }
}

export function errorsIn(problems: Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** Profiles from one file share its problems; each is told once. */
export function distinct(problems: Problem[]): Problem[] {
  return [
    ...new Map(
      problems.map((problem) => [JSON.stringify([problem.file, problem.line, problem.message]), problem]),
    ).values(),
  ];
}
