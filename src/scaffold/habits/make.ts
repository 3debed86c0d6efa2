import path from 'node:path';
import { assignedBy } from '../../shared/words.ts';
import { isAssignment, programOf, unquoted } from './shell.ts';
import { namesForTests, namesIn, type TaskRunner, tasksNamed } from './tasks.ts';

const MOST_EXPANSIONS = 5;

/** Each target's recipe, after a call of each of its prerequisites, with the file's variables filled in. */
function makeTargets(text: string): Map<string, string> {
  const lines = text.replace(/\\\r?\n/g, ' ');
  const assignments = [...lines.matchAll(/^(?:export +)?([\w.-]+) *[:?]?= *(.*)$/gm)];
  const variables = new Map([
    ['MAKE', 'make'],
    ...assignments.map(([, name = '', value = '']) => [name, value] as const),
  ]);
  const fill = (recipe: string, depth = 0): string =>
    recipe.replace(/\$\$|\$[({]([\w.-]+)[)}]/g, (_, name?: string) => {
      if (!name) return '$';
      const value = variables.get(name);
      return value === undefined || depth > MOST_EXPANSIONS ? `\${${name}}` : fill(value, depth + 1) || '';
    });
  const exported = assignments
    .filter(([line]) => line.startsWith('export'))
    .map(([, name]) => `export ${name}="$(${name})"`);

  const targets = new Map<string, string>();
  let current = '';
  for (const line of lines.split(/\r?\n/)) {
    const [, name, prerequisites = ''] = /^([\w./-]+) *:(?![:=])([^#=]*)(#.*)?$/.exec(line) ?? [];
    if (name) {
      current = name;
      const calls = prerequisites.match(/\S+/g)?.map((prerequisite) => `make ${prerequisite}`) ?? [];
      targets.set(name, fill([...exported, ...calls].join('\n')));
    } else if (line.startsWith('\t') && current) {
      targets.set(current, `${targets.get(current)}\n${fill(line.replace(/^\s+[@+-]*/, ''))}`);
    }
  }
  return targets;
}

export const make: TaskRunner = {
  isCalledBy: ([first]) => programOf(first) === 'make',
  tasksCalledBy(words, directory, files) {
    const file = path.posix.join(directory, 'Makefile');
    return tasksNamed(makeTargets(files.read(file)), namesIn(words), file);
  },
  variablesOf: (words) => assignedBy(words.filter(isAssignment).map(unquoted)),
  callsOfTests: (files) => namesForTests(makeTargets(files.read('Makefile'))).map((name) => `make ${name}`),
};
