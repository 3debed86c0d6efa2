import type { FailureDetails, Problem } from './errors/errors.ts';

/** One long step, such as a download: a live line on a terminal, and nothing elsewhere. */
export interface Progress {
  update(detail: string): void;
  done(): void;
}

/** The core's only way to speak. Text is shown as text, with masked values hidden. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string, details?: FailureDetails): void;
  problem(problem: Problem): void;
  progress(title: string): Progress;
  /** Hides a value, in each spelling that `spellingsOf` gives, from now on. */
  mask(secret: string): void;
}
