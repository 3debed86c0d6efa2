// A project's named tasks, such as the targets of its Makefile.

import type { ProjectFiles } from '../files.ts';
import { unquoted } from './shell.ts';

export interface Task {
  file: string;
  /** Empty for a file that is one script. */
  name: string;
  script: string;
  /** One of its commands, as it must be run outside the task. Unset: as it is. */
  standalone?(line: string): string;
}

/** A program that runs tasks. */
export interface TaskRunner {
  isCalledBy(words: string[]): boolean;
  /** `directory` is where the call runs. `undefined`: it does something else than run tasks. */
  tasksCalledBy(words: string[], directory: string, files: ProjectFiles): Task[] | undefined;
  /** The variables that the call's arguments set. */
  variablesOf?(words: string[]): Record<string, string>;
  /** What follows `--` in this call is not added to the task's last command. */
  keepsArguments?(words: string[]): boolean;
  /** A call of each of the project's tasks that is named for tests. */
  callsOfTests?(files: ProjectFiles): string[];
  /** The call that runs the tests with no task named. */
  usualCall?: string;
}

/** The arguments of a call that are neither options nor variables. */
export function namesIn(words: string[]): string[] {
  return words
    .slice(1)
    .map(unquoted)
    .filter((word) => !/^-|=/.test(word));
}

export function tasksNamed(scripts: Map<string, string>, names: string[], file: string): Task[] {
  return names.flatMap((name) => {
    const script = scripts.get(name);
    return script === undefined ? [] : [{ file, name, script }];
  });
}

/** The shortest first. */
export function namesForTests(scripts: Map<string, string>): string[] {
  return [...scripts.keys()].filter((name) => /^(?!pre|post).*test/.test(name)).sort((a, b) => a.length - b.length);
}
