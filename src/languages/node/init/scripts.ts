import path from 'node:path';
import { programOf } from '../../../scaffold/habits/shell.ts';
import { namesForTests, namesIn, type TaskRunner, tasksNamed } from '../../../scaffold/habits/tasks.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';

const PACKAGE_MANAGER = /^(npm|pnpm|yarn|bun)$/;
const RUNS_SEVERAL = /^(run-s|npm-run-all)$/;

function scriptsIn(text: string): Map<string, string> {
  try {
    const scripts = Object.entries(asMap(asMap(JSON.parse(text)).scripts));
    return new Map(scripts.map(([name, script]) => [name, asTexts(script).join('')]));
  } catch {
    return new Map();
  }
}

function scriptsCalledBy(words: string[]): string[] {
  const names = namesIn(words);
  if (RUNS_SEVERAL.test(programOf(words[0]))) return names;
  const [first = ''] = names.filter((name) => !/^run(-script)?$/.test(name));
  return [`pre${first}`, first === 't' ? 'test' : first];
}

/** Only a script has the packages' programs on its PATH. */
function standalone(line: string): string {
  return /^(node|npx) /.test(line) ? line : `npx ${line}`;
}

export const packageScripts: TaskRunner = {
  isCalledBy: ([first]) => PACKAGE_MANAGER.test(programOf(first)) || RUNS_SEVERAL.test(programOf(first)),
  tasksCalledBy(words, directory, files) {
    const file = path.posix.join(directory, 'package.json');
    const tasks = tasksNamed(scriptsIn(files.read(file)), scriptsCalledBy(words), file);
    return tasks.length > 0 ? tasks.map((task) => ({ ...task, standalone })) : undefined;
  },
  callsOfTests: (files) => namesForTests(scriptsIn(files.read('package.json'))).map((name) => `npm run ${name}`),
};
