// A known failure must not stand for tests that never ran. These are the signs, beyond the reports, that some did not.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { withoutColours } from '../shared/words.ts';
import { expandedCommand, isTestRunner, scriptsOf } from './runners.ts';

const STOPPED = 'the run stopped at one';
export const JVM_CRASHED = 'a test JVM crashed or was stopped';

/** What runners print, each with a clause for the user. */
const IN_OUTPUT: [RegExp, string][] = [
  [/The forked VM terminated without|There was (a timeout|an error) in the fork/, JVM_CRASHED],
  [/!!.*stopping after \d+ failures|were not run due to test failure/, STOPPED],
  [
    /!!.*(Interrupt|Exit)|^INTERNALERROR>|^Fatal Python error|^FAIL Required test coverage/m,
    'pytest failed for more than them',
  ],
  [/Test suite failed to run|Jest: .*threshold.* not met/, 'Jest failed for more than them'],
  [/Vitest caught \d+ unhandled error|ERROR: Coverage for .* does not meet/, 'Vitest failed for more than them'],
  [/^FAIL\s.*\[(build|setup) failed\]/m, 'a Go package could not be built'],
  [/Test host process crashed|The active test run was aborted/, 'the test host crashed'],
  [/\[ERROR\] Failed to execute goal|^FAILURE: Build (failed|completed with)/m, 'the build failed, and did not go on'],
];

export function signInOutput(lines: string): string | undefined {
  const plain = withoutColours(lines);
  return IN_OUTPUT.find(([sign]) => sign.test(plain))?.[1];
}

const STOP_FLAG =
  /(?<=^|\s)(--bail(?![= ](0|false))|--?failfast|--fail-fast|--stop-on-(failure|error|defect))(?=[=\s]|$)/;
const SHORT_STOP_FLAG = /\b(?:mocha|jest)\b.*\s(-b)(\s|$)/;
const CONFIGURATION = /^(\.mocharc\.\w+|(jest|vitest|vite)\.config\.\w+|package\.json|\.rspec)$/;
const STOP_SETTING = /\bbail["']?\s*:\s*(true|[1-9])|^--fail-fast/m;

function stopSettingIn(cwd: string): string | undefined {
  const holdsIt = (name: string) => STOP_SETTING.test(readFileSync(path.join(cwd, name), 'utf8'));
  try {
    return readdirSync(cwd).find((name) => CONFIGURATION.test(name) && holdsIt(name));
  } catch {
    return undefined;
  }
}

/** Whether the runner is told to stop at the first failure. Most do that without a word. */
export function signInSettings(command: string[], cwd: string): string | undefined {
  const line = expandedCommand(command, cwd);
  const setting = STOP_FLAG.exec(line)?.[1] ?? SHORT_STOP_FLAG.exec(line)?.[1] ?? stopSettingIn(cwd);
  return setting && `${setting} stops the run at one. Take that out`;
}

const PREPARES = /\b(install|add|build|restore|migrate|compile|sync|ci)\b/;

/** Whether a script has more to do after a command that runs tests, without keeping that one's exit code. */
function goesOnAfterTests(script: string): boolean {
  const commands = script
    .replace(/\\\n/g, ' ')
    .split(/&&|[;\n]/)
    .filter((command) => !/^\s*(#|$)/.test(command));
  const first = commands.findIndex((command) => isTestRunner(command) && !PREPARES.test(command));
  const fromTests = first < 0 ? [] : commands.slice(first);
  return fromTests.length > 1 && !/\|\||\$\?/.test(fromTests.join(' '));
}

/** For a command that has failed: whether the failure may have ended a script, or be that of a later command. */
export function signInScript(command: string[], cwd: string): string | undefined {
  if (!scriptsOf(command, cwd).some(goesOnAfterTests)) return undefined;
  return 'the script has more to do after the tests, which has failed or not run. Put "|| true" after the test runner';
}
