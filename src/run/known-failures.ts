// What a run must note for a profile that has known failures, so that the judge can tell whether they explain it.

import { signInOutput, signInScript, signInSettings } from '../languages/incomplete-runs.ts';
import { letBuildsGoOn, stopGoingOn } from '../languages/jvm/go-on.ts';
import { JVM_CRASHED } from '../languages/jvm/language.ts';
import { readKnownFailures } from '../profiles/known-failures.ts';
import type { Setup } from '../setup/setup.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { displayPath, kindOf } from '../shared/files/fs.ts';
import type { RunRecord } from '../verdict/run-record.ts';

interface KnownFailuresFacts extends Pick<RunRecord, 'knownFailures' | 'wentOn' | 'incomplete' | 'error'> {
  /** They hold the reports of the failures that Maven or Gradle has passed over. */
  reportDirectories: string[];
}

export interface KnownFailuresRun {
  /** Takes the command's output. */
  onOutput(lines: string): void;
  end(exitCode: number | undefined): Promise<KnownFailuresFacts>;
}

/** `undefined` if the profile has no list. It is read anew, since a set-up may be older than its last change. */
export async function beginKnownFailuresRun(
  setup: Setup,
  { command, cwd }: { command: string[]; cwd: string },
): Promise<KnownFailuresRun | undefined> {
  const file = (await setup.read('request'))?.plan.profile.knownFailuresFile;
  if (!file || !kindOf(file)) return undefined;
  const knownFailures = { file: displayPath(setup.header.root, file), entries: readKnownFailures(file) };
  const profileDirectory = await profileDirectoryOf(setup);
  if (profileDirectory) await letBuildsGoOn(profileDirectory);
  let inOutput: string | undefined;

  function signOfMissingTests(wentOn: boolean, exitCode: number | undefined): string | undefined {
    if (inOutput) return inOutput;
    const inSettings = wentOn ? undefined : signInSettings(command, cwd);
    if (inSettings) return inSettings;
    return exitCode ? signInScript(command, cwd) : undefined;
  }

  return {
    onOutput(lines) {
      inOutput ??= signInOutput(lines);
    },
    async end(exitCode) {
      const reportDirectories = profileDirectory ? await stopGoingOn(profileDirectory) : [];
      const wentOn = reportDirectories.length > 0;
      // Before version 3, Surefire passes over a crash too.
      const passedOverCrash = wentOn && exitCode === 0 && inOutput === JVM_CRASHED;
      return {
        knownFailures,
        wentOn,
        incomplete: signOfMissingTests(wentOn, exitCode),
        error: passedOverCrash ? JVM_CRASHED : undefined,
        reportDirectories,
      };
    },
  };
}
