import type { Logger } from '../shared/log.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import type { Environment } from '../shared/settings.ts';
import { describeProblem, printable } from './messages.ts';

const REDRAW_INTERVAL = 100;
const ERASE_LINE = '\r\x1b[K';

/** Logs to standard error. On a terminal, the steps under way share one status line. */
export function terminalLog(root: string, env: Environment): Logger {
  const { stderr } = process;
  const hasStatusLine = stderr.isTTY && !env.CI && env.TERM !== 'dumb';
  const secrets = new Set<string>();
  const steps = new Map<object, string>();
  /** 0 while the status line is empty. */
  let drawnAt = 0;

  /** Draws the status line anew, below `output`. */
  function redraw(output = ''): void {
    const erase = drawnAt ? ERASE_LINE : '';
    const width = (stderr.columns || 80) - 1;
    const status = printable([...steps.values()].join(', ')).slice(0, width);
    drawnAt = status ? Date.now() : 0;
    stderr.write(erase + output + status);
  }

  function writeLine(text: string): void {
    redraw(`${printable(hideSecrets(text, secrets))}\n`);
  }

  const log: Logger = {
    debug(message) {
      if (env.DB_MATRIX_DEBUG) writeLine(message);
    },
    info: writeLine,
    warn: (message, details) => log.problem({ severity: 'warning', message, ...details }),
    problem: (problem) => writeLine(`${problem.severity}: ${describeProblem(problem, root)}`),
    mask: (secret) => secrets.add(secret),
    progress(title) {
      const step = {
        update(detail: string) {
          if (!hasStatusLine) return;
          steps.set(step, `${title} ${detail}`);
          if (Date.now() - drawnAt > REDRAW_INTERVAL) redraw();
        },
        done() {
          if (steps.delete(step)) redraw();
        },
      };
      return step;
    },
  };
  return log;
}
