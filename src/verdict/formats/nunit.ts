import type { Outcome } from '../test-case.ts';
import { ReportReader, sumOf } from './reader.ts';
import type { Attributes } from './xml-stream.ts';

/** Before NUnit 2.5 there is no `result`. */
function outcomeOf({ result = '', executed = '', success = '' }: Attributes): Outcome {
  if (/^(Passed|Success|Warning)$/.test(result)) return 'passed';
  if (/^(Skipped|Ignored|Inconclusive|NotRunnable)$/.test(result)) return 'skipped';
  if (result) return 'failed';
  if (executed.toLowerCase() === 'false') return 'skipped';
  return success.toLowerCase() === 'false' ? 'failed' : 'passed';
}

/** The results of NUnit 2 and 3. */
export class NunitReader extends ReportReader {
  /** NUnit 2 has this on its root, and the duration on the first suite. */
  #timeOfWriting: string | undefined;

  open(element: string, attributes: Attributes): void {
    const { name = '', fullname = name, result, failed, failures, errors, invalid } = attributes;
    this.#noteTimeOf(element, attributes);
    if (element === 'test-case') this.beginTest(fullname, outcomeOf(attributes));
    else if (element === 'test-suite') this.beginSuite(name);
    // NUnit 3 repeats both under each assertion.
    else if (element === 'message' && !this.failure.message) this.collect('message');
    else if (element === 'stack-trace' && !this.failure.trace) this.collect('trace');
    else if (element === 'test-run' || element === 'test-results') {
      this.declaresFailure = result === 'Failed' || sumOf(failed, failures, errors, invalid) > 0;
    }
  }

  #noteTimeOf(element: string, { 'start-time': start, date, time, duration }: Attributes): void {
    if (this.timestamps.length > 0 && element !== 'test-case') return;
    if (start) this.noteTime(start, duration, true);
    else if (element === 'test-results' && date) this.#timeOfWriting = `${date} ${time}`;
    else if (element === 'test-suite' && time) this.noteTime(this.#timeOfWriting, time);
  }

  close(element: string): void {
    this.collect(undefined);
    // pytest-nunit gives each test this element, and leaves its message empty if it has passed.
    const hasFailed = element === 'failure' && this.failure.message.trim() !== '';
    if (hasFailed && this.test?.outcome === 'passed') this.test.outcome = 'failed';
    else if (element === 'test-case') this.endTest();
    else if (element === 'test-suite') this.endSuite();
  }
}
