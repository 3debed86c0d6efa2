import { detailOf, lastCauseIn, skipReasonOf } from '../failure-detail.ts';
import { copyOf, hasEverFailed, isSkipped, type Outcome, type TestCase } from '../test-case.ts';
import { SUITE_SEPARATOR } from '../test-name.ts';
import type { Timestamp } from '../use/test-period.ts';
import type { Writer } from './junit-writers.ts';
import type { Attributes, XmlListener } from './xml-stream.ts';

/** Enough for the frames of several frameworks above the user's own. */
const LONGEST_TRACE = 64 * 1024;

/** The sum of those attributes that are numbers. */
export function sumOf(...counts: (string | undefined)[]): number {
  return counts.reduce((sum, count) => sum + (Number(count) || 0), 0);
}

/** What the readers of all formats share: the list of tests, their suites, and the text of the present failure. */
export abstract class ReportReader implements XmlListener {
  readonly cases: TestCase[] = [];
  /** The file's own totals say that something has failed. */
  declaresFailure = false;
  /** The profile that the tests really ran on, where the tool wrote down its system properties. */
  profile: string | undefined;
  /** The tool that has written it, where the format has several. */
  writer: Writer | undefined;
  /** When the tests ran. Empty unless they cover all. */
  timestamps: Timestamp[] = [];
  /** The test whose element is open. */
  protected test: TestCase | undefined;
  /** The open suites, each with its name after those of the suites around it. */
  readonly #suites: { name: string; path: string }[] = [];
  protected failure = { message: '', trace: '' };
  #collecting: 'message' | 'trace' | undefined;

  abstract open(element: string, attributes: Attributes): void;
  abstract close(element: string): void;

  text(text: string): void {
    const part = this.#collecting;
    if (!part) return;
    const room = Math.max(LONGEST_TRACE - this.failure[part].length, 0);
    this.failure[part] += text.slice(0, room);
    if (text.length <= room) return;
    const lateCause = lastCauseIn(text);
    if (lateCause) this.failure[part] = this.failure[part].slice(0, LONGEST_TRACE) + lateCause;
  }

  /** Says which part of the failure the text from here on is, if any. */
  protected collect(part: 'message' | 'trace' | undefined): void {
    this.#collecting = this.test ? part : undefined;
  }

  /** The name of the innermost open suite. */
  protected get suite(): string {
    return this.#suites.at(-1)?.name ?? '';
  }

  protected noteTime(text: string | undefined, seconds: string | undefined, isStart = false): void {
    if (text) this.timestamps.push({ text: copyOf(text), seconds: sumOf(seconds), isStart });
  }

  protected beginSuite(name: string): void {
    const path = [this.#suites.at(-1)?.path, name].filter(Boolean).join(SUITE_SEPARATOR);
    this.#suites.push({ name, path: copyOf(path) });
  }

  protected endSuite(): void {
    this.#suites.pop();
  }

  protected beginTest(name: string, outcome: Outcome): TestCase {
    this.test = { name: copyOf(name), suites: this.#suites.at(-1)?.path ?? '', outcome, detail: '' };
    this.cases.push(this.test);
    return this.test;
  }

  protected endTest(): void {
    const { test } = this;
    const { message, trace } = this.failure;
    if (test && hasEverFailed(test)) test.detail = detailOf(message, trace, test.name);
    else if (test && isSkipped(test)) test.detail = skipReasonOf(message.trim() || trace);
    this.test = undefined;
    this.failure = { message: '', trace: '' };
    this.#collecting = undefined;
  }
}
