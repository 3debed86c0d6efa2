/** How much evidence a green result needs. */
export const PROOFS = ['auto', 'strict', 'off'] as const;
export type Proof = (typeof PROOFS)[number];

/**
 * Whether the tests worked on the profile's database. `mixed`: they did, and opened another engine too. `thin`: they
 * touched no table, and did less than there are tests.
 */
export const USES = ['used', 'mixed', 'thin', 'unused', 'unknown'] as const;
export type Use = (typeof USES)[number];

/** No suite has more. */
export const MOST_TESTS = 100_000_000;

/** Whether a use deserves a warning where it is not red. */
export function isDoubtful(use: Use | undefined): boolean {
  return use === 'unused' || use === 'thin' || use === 'mixed';
}
