import { SaxesParser } from 'saxes';
import { messageOf } from '../shared/errors.ts';
import { chunksOf } from '../shared/files.ts';
import { decodeText } from '../shared/formats/text.ts';

export type Outcome = 'passed' | 'failed' | 'skipped' | 'flaky';

export interface TestCase {
  name: string;
  outcome: Outcome;
  /** The first lines of its failure. */
  detail: string;
}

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

const [DETAIL_LINES, DETAIL_LENGTH] = [8, 1200];
/** Tools copy colour codes and other control characters from the tests' output. */
const TOLERATED = /disallowed character|malformed character entity|undefined entity|XML declaration must/;

const OUTCOMES: Record<string, Outcome> = {
  failure: 'failed',
  error: 'failed',
  skipped: 'skipped',
  flakyFailure: 'flaky',
  flakyError: 'flaky',
};

function decoderFor(start: Buffer) {
  const { encoding, text } = decodeText(start.subarray(0, 200));
  const latin = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252|cp1252|latin1)/i.test(text);
  return new TextDecoder(encoding.startsWith('utf-16') ? encoding : latin ? 'latin1' : 'utf-8');
}

/** Streams a file of any size through the parser, which throws where the XML is broken or cut. */
export async function parseFile(file: string, parser: SaxesParser, afterChunk?: () => Promise<void>): Promise<void> {
  parser.on('error', (error) => {
    if (!TOLERATED.test(error.message)) throw error;
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunksOf(file)) {
    decoder ??= decoderFor(bytes);
    parser.write(decoder.decode(bytes, { stream: true }));
    await afterChunk?.();
  }
  parser.close();
}

/** A copy that does not keep alive the chunk of file that it was cut from. */
export const detached = (text: string) => Buffer.from(text).toString();

function detailOf(message: string, body: string): string {
  const text = body.trim().includes(message.trim().split('\n', 1)[0] ?? '') ? body : `${message}\n${body}`;
  return detached(text.trim().split('\n', DETAIL_LINES).join('\n').slice(0, DETAIL_LENGTH));
}

/** Reads JUnit XML as Surefire, Failsafe, Gradle, pytest, Jest and Vitest write it. Never throws. */
export async function readJunit(file: string): Promise<JunitFile> {
  const result: JunitFile = { isJunit: true, cases: [] };
  const parser = new SaxesParser();
  const suites: string[] = [];
  let [depth, declaredFailures] = [0, 0];
  let test: TestCase | undefined;
  let failure: { element: string; message: string; body: string; of: TestCase } | undefined;
  const addText = (text: string) => {
    if (failure && failure.body.length < DETAIL_LENGTH) failure.body += text.slice(0, DETAIL_LENGTH);
  };
  const addCase = (name: string) =>
    result.cases[result.cases.push({ name, outcome: 'passed', detail: '' }) - 1] as TestCase;

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name: element, attributes }) => {
    const { name = '', classname = suites.at(-1) ?? '' } = attributes;
    if (depth++ === 0) result.isJunit = element === 'testsuite' || element === 'testsuites';
    if (!result.isJunit) return;
    const outcome = Object.hasOwn(OUTCOMES, element) ? OUTCOMES[element] : undefined;
    if (element === 'testsuite' || element === 'testsuites') {
      suites.push(name);
      declaredFailures += (Number(attributes.failures) || 0) + (Number(attributes.errors) || 0);
    } else if (element === 'testcase') {
      test = addCase(classname && name && classname !== name ? `${classname}.${name}` : name || classname);
    } else if (element === 'property' && name === PROFILE_PROPERTY) {
      result.profile = attributes.value;
    } else if (outcome && !failure && (test || outcome === 'failed')) {
      // A failure outside any test is the suite's own.
      const of = test ?? addCase(suites.at(-1) ?? '');
      if (of.outcome === 'failed') return;
      of.outcome = outcome;
      if (outcome !== 'skipped') failure = { element, message: attributes.message ?? '', body: '', of };
    }
  });
  parser.on('closetag', ({ name: element }) => {
    depth--;
    if (element === 'testsuite' || element === 'testsuites') suites.pop();
    else if (element === 'testcase') test = undefined;
    else if (element === failure?.element) {
      failure.of.detail = detailOf(failure.message, failure.body);
      failure = undefined;
    }
  });

  try {
    await parseFile(file, parser);
    if (declaredFailures > 0 && !result.cases.some(({ outcome }) => outcome === 'failed' || outcome === 'flaky')) {
      result.fault = 'counts failures that it does not list';
    }
  } catch (error) {
    if (result.isJunit) result.fault = `is cut short or damaged (${messageOf(error).replace(/\.$/, '')})`;
  }
  return result;
}
