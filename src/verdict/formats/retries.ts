// Some tools list each try of a test that they have repeated.

import { groupBy } from '../group-by.ts';
import { hasFailed, keyOf, type TestCase } from '../test-case.ts';
import type { Writer } from './junit-writers.ts';

/** The entries of each test, in order. */
function triesByTest(cases: TestCase[]): TestCase[][] {
  return [...groupBy(cases, keyOf).values()];
}

/** pytest's names are unique. It lists a try that was repeated as if it had passed, and a failed tear-down once more. */
function mergePytestTries(tries: TestCase[]): TestCase {
  const failed = tries.find(hasFailed);
  if (failed) return failed;
  const last = tries.at(-1) as TestCase;
  const passedOnRetry = tries.length > 1 && last.outcome === 'passed';
  return passedOnRetry ? { ...last, outcome: 'flaky' } : last;
}

/** Each failure, until a pass follows it, is a try of one test. */
function mergeFailedTries(tries: TestCase[]): TestCase[] {
  const merged: TestCase[] = [];
  for (const test of tries) {
    const firstTry = merged.at(-1);
    if (firstTry?.outcome !== 'failed') merged.push({ ...test });
    else if (test.outcome === 'passed') firstTry.outcome = 'flaky';
  }
  return merged;
}

/**
 * One entry for each test, from a tool that lists each try. Gradle's names need not be unique, so there only a build
 * that has passed tells a retry from two tests of one name. Other tools' repeated names are always different tests.
 */
export function mergeRetries(cases: TestCase[], writer: Writer | undefined, hasPassed: boolean): TestCase[] {
  if (writer === 'pytest') return triesByTest(cases).map(mergePytestTries);
  const listsTries = writer === 'go' || (writer === 'gradle' && hasPassed);
  if (listsTries && cases.some(hasFailed)) return triesByTest(cases).flatMap(mergeFailedTries);
  return cases;
}
