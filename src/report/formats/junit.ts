import type { Outcome } from '../test-case.ts';
import type { Attributes } from '../xml-stream.ts';
import { ReportReader, sumOf } from './reader.ts';

export const PROFILE_PROPERTY = 'db-matrix.profile';

const OUTCOME_OF_ELEMENT = new Map<string, Outcome>([
  ['failure', 'failed'],
  ['error', 'failed'],
  ['skipped', 'skipped'],
  ['ignored', 'skipped'],
  ['flakyFailure', 'flaky'],
  ['flakyError', 'flaky'],
]);

/** GoogleTest, CTest and others say it in an attribute alone. */
function outcomeOfStatus({ status = '', result = '' }: Attributes): Outcome {
  if (/^(fail|error)/i.test(status)) return 'failed';
  const didNotRun = /^(disabled|notrun|skip|ignored|pending|suppressed)/i;
  return didNotRun.test(status) || didNotRun.test(result) ? 'skipped' : 'passed';
}

/** JUnit XML, as Surefire, Gradle, pytest, Jest, Vitest, Mocha, Node and gotestsum write it. */
export class JunitReader extends ReportReader {
  /** The open test is none: it stands for a failure of its suite. */
  #isSuitesOwn = false;
  #hasFailureElement = false;

  open(element: string, attributes: Attributes): void {
    const { name = '', failures, errors } = attributes;
    const outcome = OUTCOME_OF_ELEMENT.get(element);
    if (outcome) this.#openOutcome(outcome, attributes.message ?? '');
    else if (element === 'testcase') this.beginTest(this.#nameOf(attributes), outcomeOfStatus(attributes));
    else if (element === 'property' && name === PROFILE_PROPERTY) this.profile = attributes.value;
    else if (element === 'testsuite' || element === 'testsuites') {
      this.beginSuite(name);
      this.declaresFailure ||= sumOf(failures, errors) > 0;
    }
  }

  close(element: string): void {
    const endsOutcome = OUTCOME_OF_ELEMENT.has(element);
    if (endsOutcome) this.collect(undefined);
    if (element === 'testsuite' || element === 'testsuites') this.endSuite();
    if (element === 'testcase' || (endsOutcome && this.#isSuitesOwn)) {
      this.endTest();
      this.#isSuitesOwn = false;
      this.#hasFailureElement = false;
    }
  }

  #nameOf({ name = '', classname = this.suite }: Attributes): string {
    return classname && name && classname !== name ? `${classname}.${name}` : name || classname;
  }

  #openOutcome(outcome: Outcome, message: string): void {
    if (!this.test && outcome === 'failed') {
      this.beginTest(this.suite, outcome);
      this.#isSuitesOwn = true;
    }
    // The first failure is the one that is shown, and nothing after it takes it back.
    if (!this.test || this.#hasFailureElement || (this.test.outcome === 'failed' && outcome !== 'failed')) return;
    this.test.outcome = outcome;
    this.#hasFailureElement = outcome === 'failed';
    if (outcome === 'skipped') return;
    this.failure = { message, trace: '' };
    this.collect('trace');
  }
}
