export interface Remarks {
  /** Why the profile is red. With none, it is green. */
  reasons: string[];
  /** What else a reader should know. */
  notes: string[];
}

export const NO_REMARKS: Remarks = { reasons: [], notes: [] };

export const red = (...reasons: string[]): Remarks => ({ reasons, notes: [] });
export const noted = (...notes: string[]): Remarks => ({ reasons: [], notes });

export const isRed = ({ reasons }: Remarks) => reasons.length > 0;

export function allOf(parts: Remarks[]): Remarks {
  return { reasons: parts.flatMap(({ reasons }) => reasons), notes: parts.flatMap(({ notes }) => notes) };
}
