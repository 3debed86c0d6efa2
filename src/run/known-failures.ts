// What a run must note for a profile that has known failures, so that the judge can tell whether they explain it.

import { JVM_CRASHED, signInOutput, signInScript, signInSettings } from '../languages/incomplete-runs.ts';
import { letBuildsGoOn, stopGoingOn } from '../languages/jvm/go-on.ts';
import { readKnownFailures } from '../profiles/known-failures.ts';
import type { Setup } from '../setup/setup.ts';
import { profileDirectoryOf } from '../setup/watch.ts';
import { displayPath, kindOf } from '../shared/files/fs.ts';
import type { RunRecord } from '../verdict/run-record.ts';

export interface KnownFailuresRun {
  /** Takes the command's output. */
  onOutput(lines: string): void;
  /** `reportDirectories` hold the reports of the failures that Maven or Gradle has passed over. */
  end(exitCode: number | undefined): Promise<{ facts: Partial<RunRecord>; reportDirectories: string[] }>;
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
  return {
    onOutput(lines) {
      inOutput ??= signInOutput(lines);
    },
    async end(exitCode) {
      const reportDirectories = profileDirectory ? await stopGoingOn(profileDirectory) : [];
      const wentOn = reportDirectories.length > 0;
      const incomplete =
        inOutput ??
        (wentOn ? undefined : signInSettings(command, cwd)) ??
        (exitCode ? signInScript(command, cwd) : undefined);
      // Before version 3, Surefire passes over a crash too.
      const error = wentOn && exitCode === 0 && inOutput === JVM_CRASHED ? JVM_CRASHED : undefined;
      return { facts: { knownFailures, wentOn, incomplete, error }, reportDirectories };
    },
  };
}
