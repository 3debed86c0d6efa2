import { messageOf } from '../shared/errors.ts';
import { DETAIL_LENGTH, detailOf, type Outcome, type TestCase } from './test-case.ts';
import { type Attributes, streamXml, type XmlListener } from './xml-stream.ts';

export interface JunitFile {
  /** False for XML of another kind, such as Failsafe's summary. */
  isJunit: boolean;
  cases: TestCase[];
  /** Why the file cannot be trusted. */
  fault?: string;
  /** The profile that the tests really ran on, where the tool wrote down its system properties. */
  profile?: string;
}

export const PROFILE_PROPERTY = 'db-matrix.profile';

const OUTCOMES = new Map<string, Outcome>([
  ['failure', 'failed'],
  ['error', 'failed'],
  ['skipped', 'skipped'],
  ['flakyFailure', 'flaky'],
  ['flakyError', 'flaky'],
]);

const isSuite = (element: string) => element === 'testsuite' || element === 'testsuites';

class JunitReader implements XmlListener {
  readonly file: JunitFile = { isJunit: true, cases: [] };
  /** As the suites' own attributes count them. */
  declaredFailures = 0;
  readonly #suites: string[] = [];
  #hasSeenRoot = false;
  #test: TestCase | undefined;
  #failure: { element: string; message: string; body: string; test: TestCase } | undefined;

  open(element: string, attributes: Attributes): void {
    if (!this.#hasSeenRoot) this.file.isJunit = isSuite(element);
    this.#hasSeenRoot = true;
    if (!this.file.isJunit) return;
    const outcome = OUTCOMES.get(element);
    if (isSuite(element)) this.#openSuite(attributes);
    else if (element === 'testcase') this.#test = this.#addCase(this.#nameOf(attributes));
    else if (element === 'property' && attributes.name === PROFILE_PROPERTY) this.file.profile = attributes.value;
    else if (outcome && !this.#failure) this.#openOutcome(element, outcome, attributes.message ?? '');
  }

  text(text: string): void {
    if (this.#failure && this.#failure.body.length < DETAIL_LENGTH) this.#failure.body += text.slice(0, DETAIL_LENGTH);
  }

  close(element: string): void {
    if (isSuite(element)) this.#suites.pop();
    else if (element === 'testcase') this.#test = undefined;
    else if (element === this.#failure?.element) {
      this.#failure.test.detail = detailOf(this.#failure.message, this.#failure.body);
      this.#failure = undefined;
    }
  }

  #openSuite({ name = '', failures, errors }: Attributes): void {
    this.#suites.push(name);
    this.declaredFailures += (Number(failures) || 0) + (Number(errors) || 0);
  }

  #nameOf({ name = '', classname = this.#suites.at(-1) ?? '' }: Attributes): string {
    return [...new Set([classname, name])].filter(Boolean).join('.');
  }

  #addCase(name: string): TestCase {
    const test: TestCase = { name, outcome: 'passed', detail: '' };
    this.file.cases.push(test);
    return test;
  }

  #openOutcome(element: string, outcome: Outcome, message: string): void {
    if (!this.#test && outcome !== 'failed') return;
    // A failure outside any test is the suite's own.
    const test = this.#test ?? this.#addCase(this.#suites.at(-1) ?? '');
    if (test.outcome === 'failed') return;
    test.outcome = outcome;
    if (outcome !== 'skipped') this.#failure = { element, message, body: '', test };
  }
}

/** Reads JUnit XML as Surefire, Failsafe, Gradle, pytest, Jest and Vitest write it. Never throws. */
export async function readJunit(file: string): Promise<JunitFile> {
  const reader = new JunitReader();
  const result = reader.file;
  try {
    await streamXml(file, reader);
    const listsFailure = result.cases.some(({ outcome }) => outcome === 'failed' || outcome === 'flaky');
    if (reader.declaredFailures > 0 && !listsFailure) result.fault = 'counts failures that it does not list';
  } catch (error) {
    if (result.isJunit) result.fault = `is cut short or damaged (${messageOf(error).replace(/\.$/, '')})`;
  }
  return result;
}
