import type { ReportedFailure } from '../../languages/places.ts';
import type { Outcome, TestCase } from '../test-case.ts';
import { asMeant, isCrash, writerOf } from './junit-writers.ts';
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

type FailureListener = (test: TestCase, failure: ReportedFailure) => void;

/** JUnit XML, as Surefire, Gradle, pytest, Jest, Vitest, Mocha, Node and gotestsum write it. */
export class JunitReader extends ReportReader {
  /** Outermost first. */
  readonly #openSuites: { element: string; attributes: Attributes }[] = [];
  #testAttributes: Attributes = {};
  /** The open test is none: it stands for a failure of its suite. */
  #isSuiteFailure = false;
  /** The open test has an outcome that nothing after it takes back. */
  #isSettled = false;
  #lastTimed: Attributes | undefined;
  #hasUntimedTest = false;
  #hasTodo = false;
  readonly #onFailure: FailureListener | undefined;

  /** `onFailure` gets each failure's whole trace, of which the test keeps only a few lines. */
  constructor(onFailure?: FailureListener) {
    super();
    this.#onFailure = onFailure;
  }

  open(element: string, attributes: Attributes): void {
    const outcome = OUTCOME_OF_ELEMENT.get(element);
    if (outcome) this.#openOutcome(outcome, attributes);
    else if (element === 'testcase') this.#openTest(attributes);
    else if (element === 'property' && attributes.name === PROFILE_PROPERTY) this.profile = attributes.value;
    else if (isSuite(element)) this.#openSuite(element, attributes);
  }

  close(element: string): void {
    const endsOutcome = OUTCOME_OF_ELEMENT.has(element);
    if (endsOutcome) this.collect(undefined);
    if (isSuite(element)) this.#closeSuite();
    if (element === 'testcase' || (endsOutcome && this.#isSuiteFailure)) this.#closeTest();
  }

  #openSuite(element: string, attributes: Attributes): void {
    this.beginSuite(attributes.name ?? '');
    this.#openSuites.push({ element, attributes });
    this.declaresFailure ||= sumOf(attributes.failures, attributes.errors) > 0;
  }

  #closeSuite(): void {
    this.endSuite();
    this.#openSuites.pop();
    if (this.#openSuites.length > 0) return;
    if (this.#hasUntimedTest) this.timestamps = [];
    // Node's totals count a "todo" that fails.
    if (this.#hasTodo) this.declaresFailure = false;
  }

  #openTest(attributes: Attributes): void {
    if (this.cases.length === 0) {
      const [root] = this.#openSuites;
      this.writer = writerOf({
        root: root?.element ?? '',
        rootAttributes: root?.attributes ?? {},
        suite: this.#openSuites.at(-1)?.attributes ?? {},
        test: attributes,
      });
    }
    this.#testAttributes = attributes;
    this.beginTest(asMeant(this.writer, this.#nameOf(attributes)), outcomeOfStatus(attributes));
  }

  #closeTest(): void {
    if (this.test?.outcome === 'failed') this.#noteFailure(this.test);
    if (this.test?.outcome !== 'skipped') this.#noteTimeOfTest();
    this.endTest();
    this.#testAttributes = {};
    this.#isSuiteFailure = false;
    this.#isSettled = false;
  }

  #noteFailure(test: TestCase): void {
    if (isCrash(this.writer, this.#testAttributes, this.failure)) test.isCrash = true;
    const { name = '', classname = this.suite } = this.#testAttributes;
    this.#onFailure?.(test, { className: classname, name: asMeant(this.writer, name), trace: this.failure.trace });
  }

  /** That of the outermost element that has one, since that also covers what prepares the tests. */
  #noteTimeOfTest(): void {
    const timed = this.#openSuites.find(({ attributes }) => attributes.timestamp)?.attributes ?? this.#testAttributes;
    this.#hasUntimedTest ||= !timed.timestamp;
    if (timed !== this.#lastTimed) this.noteTime(timed.timestamp, timed.time);
    this.#lastTimed = timed;
  }

  #nameOf({ name = '', classname = this.suite }: Attributes): string {
    if (!name) return classname;
    if (!classname || classname === name) return name;
    return `${classname}.${name}`;
  }

  #openOutcome(outcome: Outcome, { message = '', type }: Attributes): void {
    if (!this.test && outcome === 'failed') {
      this.beginTest(this.suite, outcome);
      this.#isSuiteFailure = true;
    }
    if (!this.test || this.#isSettled) return;
    const wouldHideFailure = this.test.outcome === 'failed' && outcome !== 'failed';
    if (wouldHideFailure) return;
    const isTodo = outcome === 'skipped' && type === 'todo';
    this.#hasTodo ||= isTodo;
    // The first failure is the one that is shown. A "todo" is allowed to fail.
    this.#isSettled = outcome === 'failed' || isTodo;
    this.test.outcome = outcome;
    this.failure = { message: asMeant(this.writer, message), trace: '' };
    this.collect('trace');
  }
}
