import type { Logger } from '../shared/log.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import type { Environment } from '../shared/settings.ts';
import { describeProblem, printable } from './messages.ts';

const REDRAW_INTERVAL = 100;

/** Logs to standard error. On a terminal, the steps under way share one live line. */
export function terminalLog(root: string, env: Environment): Logger {
  const { stderr } = process;
  const live = stderr.isTTY && !env.CI && env.TERM !== 'dumb';
  const secrets = new Set<string>();
  const steps = new Map<object, string>();
  let drawnAt = 0;

  const write = (text?: string) => {
    const erase = drawnAt ? '\r\x1b[K' : '';
    const status = printable([...steps.values()].join(', ')).slice(0, (stderr.columns || 80) - 1);
    drawnAt = status ? Date.now() : 0;
    stderr.write(`${erase}${text === undefined ? '' : `${printable(hideSecrets(text, secrets))}\n`}${status}`);
  };
  const log: Logger = {
    debug: (message) => env.DB_MATRIX_DEBUG && write(message),
    info: write,
    warn: (message, details) => log.problem({ severity: 'warning', message, ...details }),
    problem: (problem) => write(`${problem.severity}: ${describeProblem(problem, root)}`),
    mask: (secret) => secrets.add(secret),
    progress(title) {
      const step = {
        update(detail: string) {
          if (!live) return;
          steps.set(step, `${title} ${detail}`);
          if (Date.now() - drawnAt > REDRAW_INTERVAL) write();
        },
        done: () => void (steps.delete(step) && write()),
      };
      return step;
    },
  };
  return log;
}
