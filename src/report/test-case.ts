/** `flaky`: it failed, and then passed on a retry. */
export type Outcome = 'passed' | 'failed' | 'skipped' | 'flaky';

export interface TestCase {
  name: string;
  outcome: Outcome;
  /** The first lines of its failure. */
  detail: string;
}

const DETAIL_LINES = 8;
export const DETAIL_LENGTH = 1200;

/** V8 keeps a whole string alive for a slice of it. This copy lets go of the chunk of file that the text came from. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}

/** The first lines of a failure. Most tools repeat the message in the body. */
export function detailOf(message: string, body: string): string {
  const [firstLine = ''] = message.trim().split('\n', 1);
  const text = body.includes(firstLine) ? body : `${message}\n${body}`;
  return copyOf(text.trim().split('\n', DETAIL_LINES).join('\n').slice(0, DETAIL_LENGTH));
}
