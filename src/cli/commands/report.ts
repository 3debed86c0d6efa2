import path from 'node:path';
import { parseMatrix } from '../../matrix/job.ts';
import { reportJson } from '../../report/json.ts';
import { reportMarkdown } from '../../report/markdown.ts';
import { reportText } from '../../report/terminal.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { judgeResults, type MatrixVerdict } from '../../verdict/matrix.ts';
import { type Invocation, print, printJson } from '../command.ts';

/** Prints a report in the form that was asked for, and gives its exit code. */
export function printReport(result: MatrixVerdict, { has }: Invocation): number {
  if (has('json')) printJson(reportJson(result));
  else print(has('markdown') ? reportMarkdown(result) : reportText(result));
  return result.result === 'success' ? 0 : 1;
}

export async function report(invocation: Invocation): Promise<number> {
  const { args, inputs, settings } = invocation;
  const directory = path.resolve(settings.cwd, args[0] ?? '.db-matrix');
  if (kindOf(directory) !== 'directory') {
    throw new UsageError('This is not a directory.', {
      file: directory,
      remedy: 'Name a directory that has one sub-directory for each profile.',
    });
  }
  const matrix = inputs.value('matrix');
  return printReport(await judgeResults(directory, matrix ? parseMatrix(matrix) : undefined), invocation);
}
