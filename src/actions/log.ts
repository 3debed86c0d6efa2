import * as core from '@actions/core';
import { describeProblem, printable } from '../io/messages.ts';
import type { Problem } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { spellingsOf } from '../shared/secrets/spellings.ts';

/** Logs to a step's output, and shows problems as annotations. `secrets` gets each value that is masked. */
export function actionLog(root: string, secrets: Set<string>): Logger {
  const clean = (text: string) => printable(hideSecrets(text, secrets));

  function annotate(problem: Problem): void {
    const message = clean(describeProblem(problem, root));
    const place = problem.file ? { file: displayPath(root, problem.file), startLine: problem.line } : {};
    if (problem.severity === 'error') core.error(message, place);
    else core.warning(message, place);
  }

  function mask(secret: string): void {
    if (secrets.has(secret)) return;
    for (const spelling of spellingsOf(secret)) core.setSecret(spelling);
    secrets.add(secret);
  }

  return {
    debug: (message) => core.debug(clean(message)),
    info: (message) => core.info(clean(message)),
    warn: (message, details) => annotate({ severity: 'warning', message, ...details }),
    problem: annotate,
    progress: () => ({ update() {}, done() {} }),
    mask,
  };
}
