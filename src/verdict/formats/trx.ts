import type { Outcome, TestCase } from '../test-case.ts';
import { ReportReader, sumOf } from './reader.ts';
import type { Attributes } from './xml-stream.ts';

const isResult = (element: string) => /TestResult(Aggregation)?$/.test(element);

/** The format leaves out an outcome that is "Error". A run that was aborted says so in its summary. */
function outcomeOf({ outcome = 'Error' }: Attributes): Outcome {
  if (/^(Passed|PassedButRunAborted|Warning|Completed)$/.test(outcome)) return 'passed';
  return /^(NotExecuted|NotRunnable|Aborted|Inconclusive|Pending)$/.test(outcome) ? 'skipped' : 'failed';
}

/** A test host that has crashed leaves only the summary. */
const hasRunFailed = ({ outcome = '' }: Attributes) => /Failed|Error|Aborted/.test(outcome);

const classWithoutAssembly = ({ className = '' }: Attributes) => className.replace(/,.*/, '');

/** Of a duration such as `00:01:02.5`. */
function secondsIn(duration: string): number {
  return duration.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
}

/** Visual Studio's format, which `dotnet test --logger trx` writes. */
export class TrxReader extends ReportReader {
  /** A test's class is in its definition, which may come before or after its results. */
  readonly #definitionOf = new Map<TestCase, string>();
  readonly #classOf = new Map<string, string>();
  #openDefinition = '';

  open(element: string, attributes: Attributes): void {
    if (isResult(element)) this.#openResult(attributes);
    else if (element === 'Times') this.noteTime(attributes.start, undefined, true);
    else if (element === 'InnerResults') this.#dropSummaryOfRows();
    else if (element === 'Message') this.collect('message');
    else if (element === 'StackTrace') this.collect('trace');
    else if (element === 'UnitTest') this.#openDefinition = attributes.id ?? '';
    else if (element === 'TestMethod') this.#classOf.set(this.#openDefinition, classWithoutAssembly(attributes));
    else if (element === 'ResultSummary') this.declaresFailure ||= hasRunFailed(attributes);
    else if (element === 'Counters') this.declaresFailure ||= sumOf(attributes.failed, attributes.error) > 0;
  }

  close(element: string): void {
    this.collect(undefined);
    if (isResult(element)) this.endTest();
    else if (element === 'TestRun') this.#addClasses();
  }

  #openResult(attributes: Attributes): void {
    const { testName = '', testId = '', startTime, duration = '' } = attributes;
    // Some adapters give the moment at which they handed the result over, so it may be no start.
    this.noteTime(startTime, String(secondsIn(duration)));
    const test = this.beginTest(testName, outcomeOf(attributes));
    this.#definitionOf.set(test, testId);
  }

  /** A data-driven test has a result of its own around those of its rows. */
  #dropSummaryOfRows(): void {
    if (!this.test) return;
    this.declaresFailure ||= this.test.outcome === 'failed';
    this.cases.pop();
    this.endTest();
  }

  #addClasses(): void {
    for (const [test, definition] of this.#definitionOf) {
      const className = this.#classOf.get(definition);
      if (className && !test.name.startsWith(className)) test.name = `${className}.${test.name}`;
    }
  }
}
