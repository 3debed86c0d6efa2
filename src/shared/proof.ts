/** How much evidence a green result needs. */
export const PROOFS = ['auto', 'strict', 'off'] as const;
export type Proof = (typeof PROOFS)[number];

/** Whether a command worked on the profile's database. `mixed`: it did, and opened another engine too. */
export const USES = ['used', 'mixed', 'unused', 'unknown'] as const;
export type Use = (typeof USES)[number];

export interface Finding {
  use: Use;
  /** Unless it is `used`: what was seen, and what to do. */
  remark?: string;
}

/** Whether a use makes the result red. A command that is not known to have run tests need not use the database. */
export function failsProof(use: Use, proof: Proof, ranTests: boolean): boolean {
  if (proof === 'strict') return use !== 'used';
  return proof === 'auto' && use === 'unused' && ranTests;
}

/** Whether a use deserves a warning where it is not red. */
export function isDoubtful(use: Use | undefined): boolean {
  return use === 'unused' || use === 'mixed';
}
