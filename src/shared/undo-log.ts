/** A step that has been written down. */
export interface Recorded<Step> {
  /** Replaces it, once more is known. */
  update(step: Step): Promise<void>;
  /** Takes it off the log, since nothing is left to undo. */
  forget(): Promise<void>;
}

/**
 * Where a side effect writes down its undo before it happens. Tear-down carries the steps out, newest first, perhaps
 * in another process or a later release. So a step is plain JSON, and undoing it twice, or undoing an effect that
 * never happened, is harmless.
 */
export interface UndoLog<Step extends { kind: string }> {
  record<Kind extends Step>(step: Kind): Promise<Recorded<Kind>>;
}
