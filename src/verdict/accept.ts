// Makes a profile's list of known failures agree with its last results.

import { formatKnownFailure, type KnownFailure, type KnownFailuresLine } from '../profiles/known-failures.ts';
import type { Evidence } from './evidence.ts';
import { KnownFailures, longNameOf } from './known-failures.ts';
import type { TestCase } from './test-case.ts';

export interface Accepted {
  lines: string[];
  added: number;
  removed: number;
  /** Failures that cannot be listed. */
  crashes: string[];
}

/** The shards of one profile, with one value of each axis. */
type Run = Evidence[];

const hasFailed = ({ outcome }: TestCase) => outcome === 'failed';
const hasPassed = ({ outcome }: TestCase) => outcome === 'passed' || outcome === 'flaky';

const casesOf = (run: Run) => run.flatMap(({ cases }) => cases);

/** A function that gives the name under which to list a test: with its suites only where another has its name. */
function namerFor(cases: TestCase[]): (test: TestCase) => string {
  const suitesByName = new Map<string, Set<string>>();
  for (const { name, suites } of cases) suitesByName.set(name, (suitesByName.get(name) ?? new Set()).add(suites));
  return (test) => ((suitesByName.get(test.name)?.size ?? 0) > 1 ? longNameOf(test) : test.name.trim());
}

/** The failures that no entry stands for yet, and the names of those that never can. */
function unlistedIn(runs: Run[], entries: KnownFailure[]): { names: string[]; crashes: string[] } {
  const [names, crashes] = [new Set<string>(), new Set<string>()];
  for (const run of runs) {
    const known = new KnownFailures(entries, run[0]?.job.profile ?? '');
    const nameOf = namerFor(casesOf(run));
    for (const test of casesOf(run).filter(hasFailed)) {
      if (test.isCrash) crashes.add(test.name);
      else if (!known.entryOf(test)) names.add(nameOf(test));
    }
  }
  return { names: [...names].filter(Boolean).sort(), crashes: [...crashes] };
}

/** The entries that have failed in any run, and those that have passed in any. */
function outcomesOf(entries: KnownFailure[], runs: Run[]): { failed: Set<KnownFailure>; passed: Set<KnownFailure> } {
  const [failed, passed] = [new Set<KnownFailure>(), new Set<KnownFailure>()];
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

  const kept = lines.flatMap(({ text, entry, comment }) => {
    if (!entry || entry.mayPass || !passed.has(entry)) return [text];
    if (isMended(entry)) return comment ? [comment.trim()] : [];
    return [lineOf(entry) + comment];
  });
  // Else the new tests would seem to have the reason of the last comment.
  const gap =
    added.length > 0 && kept.at(-1)?.trim() && lines.some(({ text }) => text.trim().startsWith('#')) ? [''] : [];
  return {
    lines: [...kept, ...gap, ...added.map(lineOf)],
    added: added.length,
    removed: listed.filter(isMended).length,
    crashes,
  };
}
