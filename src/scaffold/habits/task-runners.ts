// All the ways in which a project's commands lead to others.

import path from 'node:path';
import type { ProjectFiles } from '../files.ts';
import type { InitLanguage } from '../language.ts';
import { make } from './make.ts';
import { programOf, unquoted } from './shell.ts';
import { namesIn, type TaskRunner } from './tasks.ts';

const LARGEST_SCRIPT = 64 * 1024;

/** Any other command may be a shell script of the project's. */
function shellScripts(wrappers: RegExp[]): TaskRunner {
  return {
    isCalledBy: () => true,
    tasksCalledBy(words, directory, files) {
      const called = /^(ba)?sh$/.test(programOf(words[0])) ? namesIn(words)[0] : unquoted(words[0] ?? '');
      const file = path.posix.join(directory, called ?? '');
      if (file.startsWith('..') || wrappers.some((wrapper) => wrapper.test(file))) return undefined;
      const script = files.read(file);
      if (script === '' || script.length >= LARGEST_SCRIPT) return undefined;
      const isShell = /^#!.*\b(ba|z)?sh\b/.test(script) || file.endsWith('.sh');
      return isShell ? [{ file, name: '', script }] : undefined;
    },
  };
}

const ofLanguages = (languages: InitLanguage[]) => languages.flatMap(({ taskRunners }) => taskRunners ?? []);

/** The first that a command calls counts. */
export function taskRunnersOf(languages: InitLanguage[]): TaskRunner[] {
  const wrappers = languages.flatMap(({ wrapperScripts }) => wrapperScripts ?? []);
  return [make, ...ofLanguages(languages), shellScripts(wrappers)];
}

/** The commands by which a developer would start the tests. The usual ones come first. */
export function testEntryPoints(files: ProjectFiles, languages: InitLanguage[]): string[] {
  const runners = [...ofLanguages(languages), make];
  return [
    ...runners.flatMap((runner) => runner.callsOfTests?.(files) ?? []),
    ...runners.flatMap(({ usualCall }) => usualCall ?? []),
    ...files.find(/^((scripts?|bin)\/)?(run[_-]?)?tests?(\.sh)?$/).map((name) => `./${name}`),
  ];
}
