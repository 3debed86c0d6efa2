import type { Outcome } from '../test-case.ts';
import { isCrash, writerOf } from './junit-writers.ts';
import { ReportReader, sumOf } from './reader.ts';
import type { Attributes } from './xml-stream.ts';

export const PROFILE_PROPERTY = 'db-matrix.profile';

const OUTCOME_OF_ELEMENT = new Map<string, Outcome>([
  ['failure', 'failed'],
  ['error', 'failed'],
  ['skipped', 'skipped'],
  ['ignored', 'skipped'],
  ['flakyFailure', 'flaky'],
  ['flakyError', 'flaky'],
]);

const isSuite = (element: string) => element === 'testsuite' || element === 'testsuites';

/** GoogleTest, CTest and others say it in an attribute alone. */
function outcomeOfStatus({ status = '', result = '' }: Attributes): Outcome {
  if (/^(fail|error)/i.test(status)) return 'failed';
  const didNotRun = /^(disabled|notrun|skip|ignored|pending|suppressed)/i;
  return didNotRun.test(status) || didNotRun.test(result) ? 'skipped' : 'passed';
}

/** JUnit XML, as Surefire, Gradle, pytest, Jest, Vitest, Mocha, Node and gotestsum write it. */
export class JunitReader extends ReportReader {
  /** The open suites, outermost first. */
  readonly #open: { element: string; attributes: Attributes }[] = [];
  #testAttributes: Attributes = {};
  /** The open test is none: it stands for a failure of its suite. */
  #isSuitesOwn = false;
  /** The open test has an outcome that nothing after it takes back. */
  #isSettled = false;
  #lastTimed: Attributes | undefined;
  #hasUntimedTest = false;
  #hasTodo = false;

  open(element: string, attributes: Attributes): void {
    const { name = '', failures, errors } = attributes;
    const outcome = OUTCOME_OF_ELEMENT.get(element);
    if (outcome) this.#openOutcome(outcome, attributes);
    else if (element === 'testcase') this.#openTest(attributes);
    else if (element === 'property' && name === PROFILE_PROPERTY) this.profile = attributes.value;
    else if (isSuite(element)) {
      this.beginSuite(name);
      this.#open.push({ element, attributes });
      this.declaresFailure ||= sumOf(failures, errors) > 0;
    }
  }

  close(element: string): void {
    const endsOutcome = OUTCOME_OF_ELEMENT.has(element);
    if (endsOutcome) this.collect(undefined);
    if (isSuite(element)) this.#closeSuite();
    if (element === 'testcase' || (endsOutcome && this.#isSuitesOwn)) this.#closeTest();
  }

  #closeSuite(): void {
    this.endSuite();
    this.#open.pop();
    if (this.#open.length > 0) return;
    if (this.#hasUntimedTest) this.timestamps = [];
    // Node's totals count a "todo" that fails.
    if (this.#hasTodo) this.declaresFailure = false;
  }

  #openTest(attributes: Attributes): void {
    if (this.cases.length === 0) {
      const [root, suite] = [this.#open[0], this.#open.at(-1)?.attributes ?? {}];
      this.writer = writerOf({
        root: root?.element ?? '',
        rootAttributes: root?.attributes ?? {},
        suite,
        test: attributes,
      });
    }
    this.#testAttributes = attributes;
    this.beginTest(this.#nameOf(attributes), outcomeOfStatus(attributes));
  }

  #closeTest(): void {
    if (this.test?.outcome === 'failed' && isCrash(this.writer, this.#testAttributes, this.failure)) {
      this.test.isCrash = true;
    }
    if (this.test?.outcome !== 'skipped') this.#noteTimeOfTest();
    this.endTest();
    this.#testAttributes = {};
    this.#isSuitesOwn = false;
    this.#isSettled = false;
  }

  /** That of the outermost element that has one, since that also covers what prepares the tests. */
  #noteTimeOfTest(): void {
    const timed = this.#open.find(({ attributes }) => attributes.timestamp)?.attributes ?? this.#testAttributes;
    this.#hasUntimedTest ||= !timed.timestamp;
    if (timed !== this.#lastTimed) this.noteTime(timed.timestamp, timed.time);
    this.#lastTimed = timed;
  }

  #nameOf({ name = '', classname = this.suite }: Attributes): string {
    return classname && name && classname !== name ? `${classname}.${name}` : name || classname;
  }

  #openOutcome(outcome: Outcome, { message = '', type }: Attributes): void {
    if (!this.test && outcome === 'failed') {
      this.beginTest(this.suite, outcome);
      this.#isSuitesOwn = true;
    }
    if (!this.test || this.#isSettled || (this.test.outcome === 'failed' && outcome !== 'failed')) return;
    const isTodo = outcome === 'skipped' && type === 'todo';
    this.#hasTodo ||= isTodo;
    // The first failure is the one that is shown. A "todo" is allowed to fail.
    this.#isSettled = outcome === 'failed' || isTodo;
    this.test.outcome = outcome;
    this.failure = { message, trace: '' };
    this.collect('trace');
  }
}
