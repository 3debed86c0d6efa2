// JUnit XML has no specification, so the same markup means different things from different tools.

import type { Attributes } from './xml-stream.ts';

export type Writer = 'pytest' | 'jest' | 'vitest' | 'mocha' | 'node' | 'go' | 'surefire' | 'gradle';

/** What tells one tool's file from another's. Our copy of a report has all of it too. */
interface Fingerprint {
  root: string;
  rootAttributes: Attributes;
  /** The first suite that holds a test, and that test. */
  suite: Attributes;
  test: Attributes;
}

const MICROSECONDS = /:\d\d\.\d{6}([+-]\d\d:\d\d)?$/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const GO_TEST = /^(Test|Example|Fuzz)([^a-z\s]\S*)?$/;

export function writerOf({ root, rootAttributes, suite, test }: Fingerprint): Writer | undefined {
  const { name = '', hostname, timestamp = '' } = suite;
  const isSuiteNamedAsClass = test.classname === name;
  if (name === 'pytest' || rootAttributes.name === 'pytest tests') return 'pytest';
  if (hostname && MICROSECONDS.test(timestamp)) return 'pytest';
  if (rootAttributes.name === 'jest tests') return 'jest';
  if (rootAttributes.name === 'vitest tests') return 'vitest';
  if (hostname && isSuiteNamedAsClass && SCRIPT_FILE.test(name)) return 'vitest';
  if (rootAttributes.name === 'Mocha Tests') return 'mocha';
  if (rootAttributes['xsi:noNamespaceSchemaLocation']?.includes('-test-report')) return 'surefire';
  if (root === 'testsuite') return isSuiteNamedAsClass ? 'gradle' : undefined;
  if (test.classname === 'test') return 'node';
  if (hostname && suite.disabled && !rootAttributes.name) return 'node';
  if (!hostname && GO_TEST.test(test.name ?? '')) return 'go';
  return undefined;
}

/** An attribute's text. Node escapes each quote in one twice. */
export function asMeant(writer: Writer | undefined, text: string): string {
  return writer === 'node' ? text.replaceAll('&quot;', '"') : text;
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
