// JUnit XML has no specification, so the same markup means different things from different tools.

import type { TestCase } from '../test-case.ts';
import type { Attributes } from './xml-stream.ts';

export type Writer = 'pytest' | 'jest' | 'vitest' | 'mocha' | 'node' | 'go' | 'surefire' | 'gradle';

/** What tells one tool's file from another's. Our copy of a report has all of it too. */
export interface Handwriting {
  root: string;
  rootAttributes: Attributes;
  /** The first suite that holds a test, and that test. */
  suite: Attributes;
  test: Attributes;
}

const MICROSECONDS = /:\d\d\.\d{6}([+-]\d\d:\d\d)?$/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const GO_TEST = /^(Test|Example|Fuzz)([^a-z\s]\S*)?$/;

export function writerOf({ root, rootAttributes, suite, test }: Handwriting): Writer | undefined {
  const { name = '', hostname, timestamp = '' } = suite;
  const isOfSuitesClass = test.classname === name;
  if (name === 'pytest' || rootAttributes.name === 'pytest tests') return 'pytest';
  if (hostname && MICROSECONDS.test(timestamp)) return 'pytest';
  if (rootAttributes.name === 'jest tests') return 'jest';
  if (rootAttributes.name === 'vitest tests' || (hostname && isOfSuitesClass && SCRIPT_FILE.test(name)))
    return 'vitest';
  if (rootAttributes.name === 'Mocha Tests') return 'mocha';
  if (rootAttributes['xsi:noNamespaceSchemaLocation']?.includes('-test-report')) return 'surefire';
  if (root === 'testsuite') return isOfSuitesClass ? 'gradle' : undefined;
  if (test.classname === 'test' || (hostname && suite.disabled && !rootAttributes.name)) return 'node';
  return !hostname && GO_TEST.test(test.name ?? '') ? 'go' : undefined;
}

const GO_CRASH = /\[(build|setup) failed\]|^panic: |^fatal error: /m;

/** Whether a failure is no test's own: a file could not be loaded, or the process ended, and other tests are missing. */
export function isCrash(writer: Writer | undefined, test: Attributes, { message = '', trace = '' }): boolean {
  const { name = '', classname = '' } = test;
  if (writer === 'pytest') return /^(collection failure|internal error)$|worker '\w+' crashed/.test(message);
  if (writer === 'go') return name === 'TestMain' || GO_CRASH.test(trace);
  if (writer === 'vitest') return name === classname || classname === 'vitest unhandled errors';
  if (writer === 'node') return SCRIPT_FILE.test(name) && message === 'test failed';
  return writer === 'jest' && /Test suite failed to run/.test(`${classname} ${name}`);
}

/** Where one test is listed several times, its entries in order. */
function byIdentity(cases: TestCase[]): TestCase[][] {
  const groups = new Map<string, TestCase[]>();
  for (const test of cases) {
    const identity = `${test.suites}\n${test.name}`;
    const group = groups.get(identity);
    if (group) group.push(test);
    else groups.set(identity, [test]);
  }
  return [...groups.values()];
}

/** pytest's names are unique. It lists a try that was repeated as if it had passed, and a failed tear-down once more. */
function mergePytestTries(tries: TestCase[]): TestCase {
  const last = tries.at(-1) as TestCase;
  const failed = tries.find(({ outcome }) => outcome === 'failed');
  return failed ?? (tries.length > 1 && last.outcome === 'passed' ? { ...last, outcome: 'flaky' } : last);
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
export function mergeTries(cases: TestCase[], writer: Writer | undefined, hasPassed: boolean): TestCase[] {
  if (writer === 'pytest') return byIdentity(cases).map(mergePytestTries);
  const listsTries = writer === 'go' || (writer === 'gradle' && hasPassed);
  const hasFailure = cases.some(({ outcome }) => outcome === 'failed');
  return listsTries && hasFailure ? byIdentity(cases).flatMap(mergeFailedTries) : cases;
}
