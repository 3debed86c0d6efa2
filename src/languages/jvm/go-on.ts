// Maven and Gradle stop at the first module whose tests fail. With known failures they must go on, but only while
// db-matrix runs the command and will read the reports: anywhere else, a failing test would leave the build green.

import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ifPresent } from '../../shared/files/fs.ts';

/** `Profile.java` looks for this file, and adds a line to it for each directory of reports. */
const fileIn = (profileDirectory: string) => path.join(profileDirectory, 'go-on');

export async function letBuildsGoOn(profileDirectory: string): Promise<void> {
  await writeFile(fileIn(profileDirectory), '');
}

/** Ends that. Gives the directories that hold the reports of the builds that have gone on. */
export async function stopGoingOn(profileDirectory: string): Promise<string[]> {
  const text = (await ifPresent(readFile(fileIn(profileDirectory), 'utf8'))) ?? '';
  await rm(fileIn(profileDirectory), { force: true });
  return [...new Set(text.split(/\r?\n/).filter(Boolean))];
}
