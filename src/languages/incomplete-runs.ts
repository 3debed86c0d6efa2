// A known failure must not stand for tests that never ran. These are the signs, beyond the reports, that some did not.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { withoutColours } from '../shared/words.ts';
import { BY_COMMAND } from './registry.ts';
import { expandedCommand, isTestRunner, scriptsOf } from './runners.ts';

const IN_OUTPUT = BY_COMMAND.flatMap(({ signsInOutput }) => signsInOutput ?? []);
const STOP_SETTINGS = BY_COMMAND.flatMap(({ stopSettings }) => stopSettings ?? []);

export function signInOutput(lines: string): string | undefined {
  const plain = withoutColours(lines);
  const found = IN_OUTPUT.filter(({ sign }) => sign.test(plain));
  return (found.find(({ isLastResort }) => !isLastResort) ?? found[0])?.clause;
}

/** The long flags, which the runners of many languages share. */
const STOP_FLAG =
  /(?<=^|\s)(--bail(?![= ](0|false))|--?failfast|--fail-fast|--stop-on-(failure|error|defect))(?=[=\s]|$)/;

function stopFlagIn(line: string): string | undefined {
  const flags = [STOP_FLAG, ...STOP_SETTINGS.flatMap(({ flag }) => flag ?? [])];
  return flags.map((flag) => flag.exec(line)?.[1]).find(Boolean);
}

function stopSettingIn(cwd: string): string | undefined {
  const holdsIt = (name: string) =>
    STOP_SETTINGS.some(
      ({ files, setting }) => files.test(name) && setting.test(readFileSync(path.join(cwd, name), 'utf8')),
    );
  try {
    return readdirSync(cwd).find(holdsIt);
  } catch {
    return undefined;
  }
}

/** Whether the runner is told to stop at the first failure. Most do that without a word. */
export function signInSettings(command: string[], cwd: string): string | undefined {
  const setting = stopFlagIn(expandedCommand(command, cwd)) ?? stopSettingIn(cwd);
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
