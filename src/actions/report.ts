import path from 'node:path';
import { readGate } from '../report/gate.ts';
import { reportMarkdown } from '../report/markdown.ts';
import { buildReport } from '../report/report.ts';
import { reportText } from '../report/terminal.ts';
import { headline } from '../report/wording.ts';
import { DEFAULT_RESULTS } from '../run/results.ts';
import { type Step, setOutputs, writeSummary } from './action.ts';

export async function reportStep({ inputs, settings, log }: Step): Promise<boolean> {
  // Where anything below throws, this is the answer.
  setOutputs({ result: 'failure' });
  const { expected, errors } = readGate(inputs.value('matrix'), inputs.value('needs'));
  const resultsRoot = path.resolve(settings.cwd, inputs.value('results') ?? DEFAULT_RESULTS);
  const report = await buildReport(resultsRoot, expected, errors);
  await writeSummary(reportMarkdown(report));
  log.info(reportText(report));
  setOutputs({ result: report.result });
  if (report.result === 'success') return true;
  log.problem({ severity: 'error', message: [headline(report), ...report.errors].join('\n') });
  return false;
}
