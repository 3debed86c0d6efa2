import type { Outcome } from '../test-case.ts';
import { ReportReader, sumOf } from './reader.ts';
import type { Attributes } from './xml-stream.ts';

function outcomeOf({ status }: Attributes): Outcome {
  if (status === 'PASS' || status === 'SUCCESS_PERCENTAGE_FAILURE') return 'passed';
  return status === 'SKIP' ? 'skipped' : 'failed';
}

/** TestNG's `testng-results.xml`. */
export class TestngReader extends ReportReader {
  #className = '';
  /** The tests of which a try has failed and been repeated. */
  readonly #retried = new Set<string>();

  open(element: string, attributes: Attributes): void {
    const { name = '' } = attributes;
    if (element === 'suite' || element === 'test-method') this.noteTime(attributes['started-at'], undefined, true);
    if (element === 'test-method') this.#openMethod(`${this.#className}.${name}`, attributes);
    else if (element === 'suite' || element === 'test') this.beginSuite(name);
    else if (element === 'class') this.#className = name;
    else if (element === 'message') this.collect('message');
    else if (element === 'full-stacktrace') this.collect('trace');
    else if (element === 'testng-results') this.declaresFailure = sumOf(attributes.failed) > 0;
  }

  close(element: string): void {
    this.collect(undefined);
    if (element === 'test-method') this.endTest();
    else if (element === 'suite' || element === 'test') this.endSuite();
    else if (element === 'testng-results') this.#markRetried();
  }

  #openMethod(name: string, attributes: Attributes): void {
    const outcome = outcomeOf(attributes);
    if (attributes.retried === 'true') this.#retried.add(name);
    // A method that only prepares or cleans up counts if it fails.
    else if (attributes['is-config'] !== 'true' || outcome === 'failed') this.beginTest(name, outcome);
  }

  #markRetried(): void {
    for (const test of this.cases) {
      if (test.outcome === 'passed' && this.#retried.has(test.name)) test.outcome = 'flaky';
    }
  }
}
