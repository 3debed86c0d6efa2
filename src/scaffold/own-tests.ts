// Finds the project's own test command among its habits, and makes one command of it for all profiles.

import type { EngineName } from '../engines/registry.ts';
import { chooseFor, engineIn } from '../engines/words.ts';
import { pathMatcher } from '../shared/files/glob.ts';
import { isAside } from './files.ts';
import type { Call, Routine } from './habits/habits.ts';
import { portableWords, unquoted } from './habits/shell.ts';
import { withProfilesUrl } from './own-url.ts';
import type { Project, TestCommand } from './project.ts';

/** Holds the words of the test command that differ from one profile to the next. */
const ARGUMENTS = 'TEST_ARGUMENTS';

export interface TestCall {
  call: Call;
  routine: Routine;
  /** As we would run it. */
  words: string[];
}

export interface OwnTests extends TestCommand {
  /** Each call of the tests, the likeliest first. */
  calls: TestCall[];
  envFor(engine: EngineName): Record<string, string>;
}

function engineOfCall({ call, words }: TestCall): EngineName | undefined {
  const taskNames = call.tasks.map(({ name }) => name).toReversed();
  return engineIn([...words, ...taskNames, call.condition].join(' '));
}

/** A job with a database knows best how to test on one. Each reason counts for more than all those after it. */
function likelihood(test: TestCall): number {
  const { call, routine } = test;
  const line = [...call.words, ...call.tasks.map(({ name }) => name), routine.name].join(' ');
  const reasons = [
    !/\b(unit|lint|watch|bench\w*|fuzz\w*|types?|typings|browser|e2e|debug|doctests?)\b/.test(line),
    routine.services.length > 0 || !!engineIn(Object.values(call.env).join(' ')),
    routine.isCi,
    call.condition === '',
  ];
  return reasons.reduce((sum, holds) => 2 * sum + Number(holds), 0);
}

/** Whether it names only files that an earlier call of its routine has run, by their directory or by a glob. */
function repeatsPartOf(earlier: TestCall, later: TestCall): boolean {
  if (earlier.routine !== later.routine || earlier.call.directory !== later.call.directory) return false;
  const paths = earlier.words.map((word) => unquoted(word).replace(/\/$/, ''));
  const hasRun = pathMatcher(paths.flatMap((each) => [each, `${each}/**`]));
  const ownWords = later.words.filter((word) => !earlier.words.includes(word)).map(unquoted);
  return callsBefore(later).includes(earlier.call) && ownWords.length > 0 && ownWords.every(hasRun);
}

export function testCalls(routines: Routine[], { runner }: Project): TestCall[] {
  const all = routines.flatMap((routine) =>
    routine.calls.flatMap((call) => {
      const words = runner?.wordsOf(call.words);
      const isOwn = words && ![call.directory, ...words].some(isAside);
      return isOwn ? [{ call, routine, words: portableWords(words) }] : [];
    }),
  );
  return all.sort((a, b) => likelihood(b) - likelihood(a));
}

/** The commands that a routine runs before its tests. */
export function callsBefore({ call, routine }: TestCall): Call[] {
  return routine.calls.slice(0, routine.calls.indexOf(call));
}

/** The words for one engine, with the profile's connection in place of any that they hold. */
function wordsFor(engine: EngineName, best: TestCall, calls: TestCall[]): string[] {
  // A task of its own often has the same words.
  const repeats = calls.filter((each) => repeatsPartOf(best, each)).map(({ words }) => words.join(' '));
  const isAlternative = ({ words, call }: TestCall) =>
    words[0] === best.words[0] &&
    !repeats.includes(words.join(' ')) &&
    call.directory === best.call.directory &&
    // Beside a step that always runs, one with a condition is an addition.
    (call.condition === '' || best.call.condition !== '');
  const { words } = chooseFor(engine, calls.filter(isAlternative), engineOfCall) ?? best;
  return words.map((word) => withProfilesUrl(word, engine));
}

/** An option and its value stay together, so all that follows the first difference is the profile's. So is a connection. */
function sharedLength(words: string[], others: string[]): number {
  const index = words.findIndex((word, at) => word !== others[at] || word.includes('${db.'));
  return index < 0 ? words.length : index;
}

export function findOwnTests(project: Project, calls: TestCall[], engines: EngineName[]): OwnTests {
  const [best] = calls;
  if (!best || !project.runner) return { ...project.usualTests, calls, envFor: () => ({}) };

  const byEngine = new Map(engines.map((engine) => [engine, wordsFor(engine, best, calls)]));
  const all = [...byEngine.values()];
  const [first = []] = all;
  const differsAt = Math.min(...all.map((words) => sharedLength(words, first)));
  const isSame = all.every((words) => words.length === differsAt);
  const words = isSame ? first : [...first.slice(0, differsAt), `$${ARGUMENTS}`];

  const { command, guessed = [], todo } = project.runner.commandFor(words, best.call, callsBefore(best));
  return {
    command,
    guessed:
      command === project.usualTests.command ? guessed : [`The test command is that of ${best.call.file}.`, ...guessed],
    todo,
    calls,
    envFor: (engine): Record<string, string> =>
      isSame ? {} : { [ARGUMENTS]: (byEngine.get(engine) ?? []).slice(differsAt).map(unquoted).join(' ') },
  };
}
