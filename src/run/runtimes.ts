// Finds out on which versions the tests have run. `verdict/judge/runtimes.ts` compares them with the axes.

import { jvm } from '../languages/jvm/language.ts';
import { readTestJvms } from '../languages/jvm/test-jvms.ts';
import type { EndedCommand, Runtime } from '../languages/language.ts';
import { expandedCommand } from '../languages/runners.ts';
import { runtimesOf } from '../languages/runtimes.ts';
import type { Job } from '../matrix/job.ts';
import type { Setup } from '../setup/setup.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { captureCommand } from '../shared/processes/command.ts';
import { MINUTE } from '../shared/time.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import type { TestRequest } from './test-command.ts';

/** These choose the version of any runtime, or run the tests on another machine. */
const CHOOSERS = /\b(mise|asdf|nix|nix-shell|devbox) |\b(docker|podman)[ -](run|exec|compose)\b|\bPATH=/;
/** As in `v22.1.0`, `go1.24.2`, `"1.8.0_452"` and `Python 3.13.1`. */
const VERSION = /\d+(?:[._]\d+)*/;
/** Tools print these ahead of their answer, and they may hold any number. */
const NOT_THE_ANSWER = /^\W*(picked up|note)|\b(warn|warning|downloading)\b/i;

/** Empty where the program is missing, or fails. */
async function askForVersion(runtime: Runtime, tests: EndedCommand, signal: AbortSignal): Promise<string[]> {
  const options = { cwd: tests.cwd, env: tests.env, signal, limit: MINUTE };
  const answer = await captureCommand(runtime.versionCommand(tests), options).catch(() => undefined);
  if (answer?.exitCode !== 0) return [];
  const lines = (answer.stdout || answer.stderr).split('\n').filter((line) => !NOT_THE_ANSWER.test(line));
  return lines.flatMap((line) => VERSION.exec(line)?.[0] ?? []).slice(0, 1);
}

/** `undefined` where that cannot be told. */
async function versionsOf(runtime: Runtime, setup: Setup, request: TestRequest): Promise<string[] | undefined> {
  if (runtime === jvm.runtime) {
    // A build may run its tests on another JDK than its own.
    const { versions } = await readTestJvms(await profileDirectoryOf(setup));
    if (versions.length > 0) return versions;
  }
  const { command, cwd, env, signal } = request;
  const line = expandedCommand(command, cwd);
  if (CHOOSERS.test(line) || runtime.choosers?.test(line)) return undefined;
  return askForVersion(runtime, { line, cwd, env }, signal);
}

export async function findRuntimes(job: Job, setup: Setup, request: TestRequest): Promise<RunRecord['runtimes']> {
  const asked = runtimesOf(job);
  if (asked.length === 0 || request.signal.aborted) return undefined;
  const found = asked.map(async ({ runtime, axis }) => ({ axis, ran: await versionsOf(runtime, setup, request) }));
  return Promise.all(found);
}
