import path from 'node:path';
import { headline } from '../report/headline.ts';
import { COMMENT_LIMIT, reportMarkdown } from '../report/markdown.ts';
import { reportText } from '../report/terminal.ts';
import { DEFAULT_RESULTS } from '../run/results.ts';
import { readGate } from '../verdict/gate.ts';
import { judgeResults } from '../verdict/matrix.ts';
import { type Step, setOutputs, writeSummary } from './action.ts';
import { annotateFailures } from './annotate.ts';

/** A red step ends with its headline as an error. */
const OWN_ERRORS = 1;

export async function reportStep({ inputs, settings, log }: Step): Promise<boolean> {
  // Where anything below throws, this is the answer.
  setOutputs({ result: 'failure' });
  const annotates = !inputs.value('annotations') || inputs.boolean('annotations');
  const { expected, errors } = readGate(inputs.value('matrix'), inputs.value('needs'));
  const resultsRoot = path.resolve(settings.cwd, inputs.value('results') ?? DEFAULT_RESULTS);
  const verdict = await judgeResults(resultsRoot, expected, errors);
  await writeSummary(reportMarkdown(verdict));
  log.info(reportText(verdict));
  setOutputs({ result: verdict.result, summary: reportMarkdown(verdict, COMMENT_LIMIT) });
  if (verdict.result === 'success') return true;
  const leftOut = annotates ? annotateFailures(verdict, OWN_ERRORS) : [];
  log.problem({ severity: 'error', message: [headline(verdict), ...verdict.errors, ...leftOut].join('\n') });
  return false;
}
