// A project's named tasks: the targets of its Makefile, the scripts of its package.json, and tox's commands.

import path from 'node:path';
import { engineIn, wordsIn } from '../../engines/words.ts';
import { asMap, asTexts, type ProjectFiles } from '../files.ts';
import { programOf, unquoted } from './shell.ts';

export interface Task {
  file: string;
  /** Empty for a file that is one script. */
  name: string;
  script: string;
}

const LARGEST_SCRIPT = 64 * 1024;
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

function packageScripts(text: string): Map<string, string> {
  try {
    const scripts = Object.entries(asMap(asMap(JSON.parse(text)).scripts));
    return new Map(scripts.map(([name, script]) => [name, asTexts(script).join('')]));
  } catch {
    return new Map();
  }
}

/** The lines of one key of tox's `[testenv]`, each with the factors that it is for. */
export function toxLines(text: string, key: string): { factors: string; line: string }[] {
  const section = text.split(/^\[testenv\][^\n]*\n/m)[1]?.split(/^\[/m)[0] ?? '';
  const value =
    new RegExp(`^${key} *=(.*(?:\\n(?:[ \\t].*|#.*|(?=\\n)))*)`, 'm').exec(section.replaceAll('\r', ''))?.[1] ?? '';
  const lines = value
    .replace(/\\\n/g, ' ')
    .split('\n')
    .map((line) => line.replace(/(^|\s)#.*/, '').trim());
  return lines.filter(Boolean).map((line) => {
    const [, factors = '', rest = line] = /^([\w!,.{}-]+): +(.*)$/.exec(line) ?? [];
    return { factors, line: rest };
  });
}

/** tox's commands: once as they are, and once for each factor that names an engine. */
function toxTasks(text: string, file: string): Task[] {
  const [variables, commands] = [toxLines(text, 'set_?env'), toxLines(text, 'commands')];
  const ofEngines = [...variables, ...commands].flatMap(({ factors }) => wordsIn(factors).filter(engineIn));
  const inShell = (line: string) =>
    line
      .replace(/\{(envpython|env_python)\}/g, 'python')
      .replace(/\{(toxinidir|tox_root)\}/g, '.')
      .replace(/\{(envbindir|env_bin_dir)\}\//g, '')
      .replace(/\{(?:posargs|env:\w+):([^{}]*)\}/g, '$1')
      .replace(/\{posargs\}|\[\]/g, '')
      .replace(/\{(?:env:)?([^{}]+)\}/g, '$${$1}');
  return [...new Set([...ofEngines, ''])].map((name) => {
    const applies = ({ factors }: { factors: string }) => factors === '' || wordsIn(factors).includes(name);
    const exports = variables.filter(applies).map(({ line }) => line.replace(/^(\w+) *= *(.*)/, 'export $1="$2"'));
    const lines = [...exports, ...commands.filter(applies).map(({ line }) => line)];
    return { file, name, script: inShell(lines.join('\n')) };
  });
}

function tasksNamed(scripts: Map<string, string>, names: string[], file: string): Task[] {
  return names.flatMap((name) => {
    const script = scripts.get(name);
    return script === undefined ? [] : [{ file, name, script }];
  });
}

/** The tasks that a command runs, if it is a call of some. `directory` is where it runs. */
export function tasksCalledBy(words: string[], directory: string, files: ProjectFiles): Task[] | undefined {
  const program = programOf(words[0]);
  const names = words
    .slice(1)
    .map(unquoted)
    .filter((word) => !/^-|=/.test(word));
  const inDirectory = (name: string) => path.posix.join(directory, name);

  if (program === 'make') {
    const file = inDirectory('Makefile');
    return tasksNamed(makeTargets(files.read(file)), names, file);
  }
  if (/^(npm|pnpm|yarn|bun|run-s|npm-run-all)$/.test(program)) {
    const file = inDirectory('package.json');
    const [first = ''] = names.filter((name) => !/^run(-script)?$/.test(name));
    const called = /^(run-s|npm-run-all)$/.test(program) ? names : [`pre${first}`, first === 't' ? 'test' : first];
    const tasks = tasksNamed(packageScripts(files.read(file)), called, file);
    return tasks.length > 0 ? tasks : undefined;
  }
  if (words.slice(0, 3).map(programOf).includes('tox') && !words.includes('install')) {
    const file = inDirectory(files.has(inDirectory('tox.ini')) ? 'tox.ini' : 'setup.cfg');
    return toxTasks(files.read(file), file);
  }
  const file = inDirectory((/^(ba)?sh$/.test(program) ? names[0] : unquoted(words[0] ?? '')) ?? '');
  const script = file.startsWith('..') || /(mvn|gradle)w$/.test(file) ? '' : files.read(file);
  const isShell =
    script.length < LARGEST_SCRIPT && (/^#!.*\b(ba|z)?sh\b/.test(script) || (file.endsWith('.sh') && script));
  return isShell ? [{ file, name: '', script }] : undefined;
}

/** The commands by which a developer would start the tests. The usual ones come first. */
export function testEntryPoints(files: ProjectFiles): string[] {
  const forTests = (scripts: Map<string, string>) =>
    [...scripts.keys()].filter((name) => /^(?!pre|post).*test/.test(name)).sort((a, b) => a.length - b.length);
  return [
    ...forTests(packageScripts(files.read('package.json'))).map((name) => `npm run ${name}`),
    ...forTests(makeTargets(files.read('Makefile'))).map((name) => `make ${name}`),
    'tox',
    ...files.find(/^((scripts?|bin)\/)?(run[_-]?)?tests?(\.sh)?$/).map((name) => `./${name}`),
  ];
}
