import type { Outcome } from '../test-case.ts';
import { ReportReader, sumOf } from './reader.ts';
import type { Attributes } from './xml-stream.ts';

function outcomeOf({ result = '' }: Attributes): Outcome {
  if (result === 'Pass') return 'passed';
  return /^(Skip|NotRun)$/.test(result) ? 'skipped' : 'failed';
}

/** The results of xUnit.net. An `error` is a failure outside any test, such as that of a fixture's clean-up. */
export class XunitReader extends ReportReader {
  open(element: string, attributes: Attributes): void {
    const { name = '', type = '', failed, errors } = attributes;
    if (element === 'test') this.beginTest(name.startsWith(type) ? name : `${type}.${name}`, outcomeOf(attributes));
    else if (element === 'error') this.beginTest(name || type, 'failed');
    else if (element === 'message' || element === 'reason') this.collect('message');
    else if (element === 'stack-trace') this.collect('trace');
    else if (element === 'assembly') {
      this.declaresFailure ||= sumOf(failed, errors) > 0;
      this.#noteTimeOf(attributes);
    }
  }

  #noteTimeOf({ 'start-rtf': start, 'run-date': day, 'run-time': clock, time }: Attributes): void {
    if (start) this.noteTime(start, time, true);
    else this.noteTime(`${day} ${clock}`, time);
  }

  close(element: string): void {
    this.collect(undefined);
    if (element === 'test' || element === 'error') this.endTest();
  }
}
