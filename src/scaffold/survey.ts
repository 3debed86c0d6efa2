// What `init` reads of a project before it knows the engines.

import type { ProjectFiles } from './files.ts';
import { type Call, type Routine, readHabits } from './habits/habits.ts';
import { asDatabase, type Service } from './habits/services.ts';
import type { InitLanguage } from './language.ts';
import { type TestCall, testCalls } from './own-tests.ts';
import type { Project } from './project.ts';
import { readComposeServices } from './services/compose-files.ts';
import { OwnServices } from './services/services.ts';
import { type Findings, findVariables, sourcesOf } from './variables/find.ts';

export interface Survey extends Findings {
  /** Unset: it is of no kind that `init` knows. */
  project?: Project;
  files: ProjectFiles;
  repository: ProjectFiles;
  languages: InitLanguage[];
  calls: TestCall[];
  services: OwnServices;
  composeDatabases: Service[];
  codeMentions(word: RegExp): boolean;
}

/** Where no job with a service is seen to call the tests, any that works in the project may do so in a way of its own. */
function jobsWithServices(routines: Routine[], calls: TestCall[], isWholeRepository: boolean): Routine[] {
  const hasServices = ({ containers }: Routine) => containers.length > 0;
  const ofTests = [...new Set(calls.map(({ routine }) => routine))].filter(hasServices);
  if (ofTests.length > 0) return ofTests;
  return routines.filter((routine) => hasServices(routine) && (isWholeRepository || routine.calls.length > 0));
}

export function survey(
  read: Pick<Survey, 'project' | 'files' | 'repository' | 'languages'>,
  usesCompose: boolean,
): Survey {
  const { project, files, repository, languages } = read;
  const routines = readHabits(files, repository, languages);
  const calls = project ? testCalls(routines, project) : [];
  const jobs = jobsWithServices(routines, calls, files === repository);
  const ofCompose = readComposeServices(files, routines);
  const withVariables: Call[] =
    calls.length > 0 ? calls.map(({ call }) => call) : jobs.flatMap((job) => job.calls.toReversed());
  const mentioned = new Map<string, boolean>();
  const codeMentions = (word: RegExp) => {
    const isMentioned = () => sourcesOf(files, languages).some((name) => word.test(files.read(name)));
    if (!mentioned.has(word.source)) mentioned.set(word.source, !project || isMentioned());
    return !!mentioned.get(word.source);
  };
  return {
    ...read,
    ...findVariables(files, withVariables, languages),
    calls,
    services: new OwnServices(jobs, ofCompose, usesCompose),
    composeDatabases: ofCompose.flatMap((each) => (each.engine ? asDatabase(each, each.engine, each.file) : [])),
    codeMentions,
  };
}
