// Makes a profile's list of known failures agree with its last results.

import { formatKnownFailure, type KnownFailure, type KnownFailuresLine } from '../profiles/known-failures.ts';
import type { Evidence } from './evidence.ts';
import { groupBy } from './group-by.ts';
import { KnownFailures } from './known-failures.ts';
import { hasFailed, type TestCase } from './test-case.ts';
import { longNameOf } from './test-name.ts';

export interface Accepted {
  lines: string[];
  added: number;
  removed: number;
  /** Failures that cannot be listed. */
  crashes: string[];
}

/** The shards of one profile, with one value of each axis. */
type Run = Evidence[];

const hasPassed = ({ outcome }: TestCase) => outcome === 'passed' || outcome === 'flaky';

const casesOf = (run: Run) => run.flatMap(({ cases }) => cases);

/** With its suites only where other suites have a test of its name. */
function nameToList(test: TestCase, sameName: TestCase[]): string {
  const isAmbiguous = sameName.some(({ suites }) => suites !== test.suites);
  return isAmbiguous ? longNameOf(test).trim() : test.name.trim();
}

/** The failures that no entry stands for yet, and the names of those that never can. */
function unlistedIn(runs: Run[], entries: KnownFailure[]): { names: string[]; crashes: string[] } {
  const names = new Set<string>();
  const crashes = new Set<string>();
  for (const run of runs) {
    const known = new KnownFailures(entries, run[0]?.job.profile ?? '');
    const cases = casesOf(run);
    const byName = groupBy(cases, ({ name }) => name);
    for (const test of cases.filter(hasFailed)) {
      if (test.isCrash) crashes.add(test.name);
      else if (!known.entryOf(test)) names.add(nameToList(test, byName.get(test.name) ?? []));
    }
  }
  return { names: [...names].filter(Boolean).sort(), crashes: [...crashes] };
}

/** The entries that have failed in any run, and those that have passed in any. */
function outcomesOf(entries: KnownFailure[], runs: Run[]): { failed: Set<KnownFailure>; passed: Set<KnownFailure> } {
  const failed = new Set<KnownFailure>();
  const passed = new Set<KnownFailure>();
  for (const run of runs) {
    const known = new KnownFailures(entries, run[0]?.job.profile ?? '');
    for (const [entry, tests] of known.testsByEntry(casesOf(run))) {
      if (tests.some(hasFailed)) failed.add(entry);
      else if (tests.some(hasPassed)) passed.add(entry);
    }
  }
  return { failed, passed };
}

/**
 * Adds the tests that have failed, and removes those that have passed. One that has done both, as on two versions, may
 * pass. Comments stay, and so does a test that did not run, since the run may have been of a few tests only.
 */
export function acceptFailures(lines: KnownFailuresLine[], runs: Run[]): Accepted {
  const listed = lines.flatMap(({ entry }) => entry ?? []);
  const { names, crashes } = unlistedIn(runs, listed);
  const added = names.map((test) => ({ test, line: 0, mayPass: false }));
  const { failed, passed } = outcomesOf([...listed, ...added], runs);
  const isMended = (entry: KnownFailure) => !entry.mayPass && passed.has(entry) && !failed.has(entry);
  const lineOf = (entry: KnownFailure) => formatKnownFailure({ test: entry.test, mayPass: passed.has(entry) });

  const newLines: string[] = [];
  for (const { text, entry, comment } of lines) {
    if (!entry || entry.mayPass || !passed.has(entry)) newLines.push(text);
    else if (!isMended(entry)) newLines.push(lineOf(entry) + comment);
    else if (comment) newLines.push(comment.trim());
  }
  // Without an empty line, the new tests would seem to have the reason of the last comment.
  const hasComments = lines.some(({ text }) => text.trim().startsWith('#'));
  const endsWithText = !!newLines.at(-1)?.trim();
  if (added.length > 0 && hasComments && endsWithText) newLines.push('');
  for (const entry of added) newLines.push(lineOf(entry));
  return { lines: newLines, added: added.length, removed: listed.filter(isMended).length, crashes };
}
