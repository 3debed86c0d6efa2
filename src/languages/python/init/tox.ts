import path from 'node:path';
import { engineIn, wordsIn } from '../../../engines/words.ts';
import { programOf } from '../../../scaffold/habits/shell.ts';
import type { Task, TaskRunner } from '../../../scaffold/habits/tasks.ts';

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

export const tox: TaskRunner = {
  isCalledBy: (words) => words.slice(0, 3).map(programOf).includes('tox') && !words.includes('install'),
  tasksCalledBy(_, directory, files) {
    const ownFile = path.posix.join(directory, 'tox.ini');
    const file = files.has(ownFile) ? ownFile : path.posix.join(directory, 'setup.cfg');
    return toxTasks(files.read(file), file);
  },
  keepsArguments: (words) => programOf(words[0]) === 'tox',
  usualCall: 'tox',
};
