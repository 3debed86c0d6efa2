// What a project already does to test itself: each command of its CI jobs and of its tasks, followed to the end.

import path from 'node:path';
import { assignedBy } from '../../shared/words.ts';
import type { ProjectFiles } from '../files.ts';
import type { InitLanguage } from '../language.ts';
import { type Job, readCiJobs, type Step } from './ci.ts';
import type { Container, Service } from './services.ts';
import { commandsIn, expanded, isAssignment, unquoted } from './shell.ts';
import { taskRunnersOf, testEntryPoints } from './task-runners.ts';
import type { Task, TaskRunner } from './tasks.ts';

/** One command that calls no further task. */
export interface Call {
  /** With their quotes, and the known variables filled in. */
  words: string[];
  env: Record<string, string>;
  /** From the project's own. */
  directory: string;
  /** The file in which it stands. */
  file: string;
  /** The tasks through which it is reached, outermost first. */
  tasks: Task[];
  /** The `if` of its step, or nothing. */
  condition: string;
}

/** A job of the project's CI, or one of its tasks for tests. */
export interface Routine {
  name: string;
  isCi: boolean;
  calls: Call[];
  services: Service[];
  containers: Container[];
  /** The actions that a job uses. */
  actions: string[];
  /** What a job gives to its actions. */
  inputs: Record<string, string>;
}

const [DEEPEST_TASK, MOST_COMMANDS] = [8, 2000];
const SETS_VARIABLES = /^(env|cross-env|export)$/;

/** The variables that the words begin with, and the rest. */
function splitAssignments(words: string[], known: Record<string, string>) {
  const isSetting = (word: string) => isAssignment(word) || SETS_VARIABLES.test(word);
  // A variable may hold several words, or more assignments.
  const all = words.flatMap((word) => (/^\$\{?\w+\}?$/.test(word) ? commandsIn(expanded(word, known)).flat() : [word]));
  const start = all.findIndex((word) => !isSetting(word));
  const settings = all.slice(0, start < 0 ? undefined : start).filter(isAssignment);
  const own = assignedBy(settings.map((word) => unquoted(expanded(word, known))));
  return { own, rest: start < 0 ? [] : all.slice(start).map((word) => expanded(word, { ...known, ...own })) };
}

class Follower {
  readonly calls: Call[] = [];
  readonly #files: ProjectFiles;
  readonly #runners: TaskRunner[];
  #commands = 0;

  constructor(files: ProjectFiles, languages: InitLanguage[]) {
    this.#files = files;
    this.#runners = taskRunnersOf(languages);
  }

  /** `passedOn` are the arguments that the script's caller has for its last command. */
  follow(script: string, from: Omit<Call, 'words'>, passedOn: string[] = []): void {
    let { env, directory } = from;
    const commands = commandsIn(script);
    commands.at(-1)?.push(...passedOn);
    for (const words of commands) {
      if (this.#commands++ > MOST_COMMANDS) return;
      const { own, rest } = splitAssignments(words, env);
      // Of two branches that set a variable, the first is taken.
      if (rest.length === 0) env = { ...env, ...own, ...(from.tasks.length > 0 && setHere(env, from.env)) };
      else if (rest[0] === 'cd') directory = path.posix.join(directory, unquoted(rest[1] ?? '.'));
      else this.#call({ ...from, words: rest, env: { ...env, ...own }, directory });
    }
  }

  #call(call: Call): void {
    const { words, directory } = call;
    const runner = this.#runners.find((each) => each.isCalledBy(words));
    const tasks = runner?.tasksCalledBy(words, directory, this.#files);
    if (!runner || !tasks) return void this.calls.push(call);
    const env = { ...call.env, ...runner.variablesOf?.(words) };
    const passesOn = words.includes('--') && !runner.keepsArguments?.(words);
    const passedOn = passesOn ? words.slice(words.indexOf('--') + 1) : [];
    for (const task of tasks) {
      const isCircle = call.tasks.some(({ file, name }) => file === task.file && name === task.name);
      if (isCircle || call.tasks.length >= DEEPEST_TASK) continue;
      const from = { ...call, env, file: task.file, tasks: [...call.tasks, task] };
      this.follow(task.script, from, task === tasks.at(-1) ? passedOn : []);
    }
  }
}

/** The variables that a script has set so far. */
function setHere(env: Record<string, string>, inherited: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => inherited[name] !== value));
}

function callsOf(steps: Step[], file: string, files: ProjectFiles, languages: InitLanguage[]): Call[] {
  const follower = new Follower(files, languages);
  for (const { script, env, directory, condition } of steps) {
    const filled = Object.entries(env).map(([name, value]) => [name, expanded(value, env)]);
    follower.follow(script, { env: Object.fromEntries(filled), directory, file, tasks: [], condition });
  }
  return follower.calls;
}

/** `repository` may be above the project, and then only what its jobs do inside the project counts. */
export function readHabits(files: ProjectFiles, repository: ProjectFiles, languages: InitLanguage[]): Routine[] {
  const inRepository = path.relative(repository.directory, files.directory).replaceAll(path.sep, '/');
  const ofJob = ({ file, name, steps, services, containers, actions, inputs }: Job): Routine => {
    const moved = steps.map((step) => ({
      ...step,
      directory: path.posix.relative(`/${inRepository}`, `/${step.directory}`) || '.',
    }));
    const calls = callsOf(moved, file, files, languages).filter(({ directory }) => !directory.startsWith('..'));
    return { name, isCi: true, services, containers, actions, calls, inputs };
  };
  const ofEntryPoint = (script: string): Routine => {
    const calls = callsOf([{ script, env: {}, directory: '.', condition: '' }], '', files, languages);
    return {
      name: script,
      isCi: false,
      services: [],
      containers: [],
      actions: [],
      inputs: {},
      calls: calls.filter(({ tasks }) => tasks.length > 0),
    };
  };
  return [...readCiJobs(repository).map(ofJob), ...testEntryPoints(files, languages).map(ofEntryPoint)];
}
