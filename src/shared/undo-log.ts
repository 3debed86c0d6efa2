/**
 * Where a side effect writes down its undo before it happens. Tear-down replays the entries, newest first, perhaps
 * in another process or a later release. So an entry is plain JSON, and undoing it twice, or undoing an effect that
 * never happened, is harmless.
 */
export interface Journal<Entry extends { kind: string }> {
  record(entry: Entry): Promise<void>;
}
