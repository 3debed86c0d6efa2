import type { Logger } from '../shared/log.ts';
import { isDoubtful } from '../shared/proof.ts';
import type { Verdict } from '../verdict/judge/judge.ts';

/** Shows a verdict in a step's log: each reason as an error, and the notes of a doubtful use as warnings. */
export function showRemarks(profile: string, { use, reasons, notes }: Verdict, log: Logger): void {
  for (const note of notes) {
    if (isDoubtful(use)) log.warn(`${profile}: ${note}`);
    else log.info(`${profile}: ${note}`);
  }
  for (const reason of reasons) log.problem({ severity: 'error', message: `${profile}: ${reason}` });
}
