// Hatch keeps the tests' packages and commands in its environments, where pip does not look.

import type { ProjectFiles } from '../../../scaffold/files.ts';
import { programOf } from '../../../scaffold/habits/shell.ts';
import { namesForTests, namesIn, type TaskRunner, tasksNamed } from '../../../scaffold/habits/tasks.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';
import { readPyproject } from './pyproject.ts';

const FOR_TESTS = ['test', 'tests', 'hatch-test', 'default'];

function environmentsOf(files: ProjectFiles): Record<string, unknown> {
  return asMap(asMap(asMap(readPyproject(files).tool).hatch).envs);
}

/** An environment, over what it inherits from the default one. */
function environment(files: ProjectFiles, name: string): Record<string, unknown> {
  const all = environmentsOf(files);
  const own = asMap(all[name]);
  const inherits = (own.template ?? 'default') === 'default' && !own.detached;
  const inherited = inherits ? asMap(all.default) : {};
  return { ...inherited, ...own, scripts: { ...asMap(inherited.scripts), ...asMap(own.scripts) } };
}

function nameForTests(files: ProjectFiles): string {
  return FOR_TESTS.find((name) => name in environmentsOf(files)) ?? 'default';
}

/** What the environment for tests installs beside the project. */
export function hatchInstalls(files: ProjectFiles): { packages: string[]; extras: string[] } {
  const { dependencies, 'extra-dependencies': more, features } = environment(files, nameForTests(files));
  return { packages: [...asTexts(dependencies), ...asTexts(more)], extras: asTexts(features) };
}

function scriptsOf(files: ProjectFiles, name: string): Map<string, string> {
  const inShell = (commands: unknown) =>
    asTexts(commands)
      .join('\n')
      .replace(/\{args(?::([^{}]*))?\}/g, '$1');
  const scripts = Object.entries(asMap(environment(files, name).scripts));
  return new Map(scripts.map(([script, commands]) => [script, inShell(commands)]));
}

export const hatch: TaskRunner = {
  isCalledBy: (words) => programOf(words[0]) === 'hatch' && namesIn(words)[0] === 'run',
  tasksCalledBy(words, directory, files) {
    // A word such as "+py=3.12" before it is no name.
    const [script = '', name = 'default'] = (namesIn(words)[1] ?? '').split(':').toReversed();
    const tasks = directory === '.' ? tasksNamed(scriptsOf(files, name), [script], 'pyproject.toml') : [];
    return tasks.length > 0 ? tasks : undefined;
  },
  callsOfTests(files) {
    const name = nameForTests(files);
    return namesForTests(scriptsOf(files, name)).map((script) => `hatch run ${name}:${script}`);
  },
};
