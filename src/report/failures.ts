import type { FailedTest } from '../verdict/compare/grid.ts';

/** Whether every profile on which it fails lists that. */
export function isKnown({ failedOn, knownOn }: FailedTest): boolean {
  return knownOn.length === failedOn.length;
}

/** Tests that tell databases apart come first. */
export function differencesFirst(failures: FailedTest[]): FailedTest[] {
  const passSomewhere = failures.filter(({ passedOn }) => passedOn.length > 0);
  const passNowhere = failures.filter(({ passedOn }) => passedOn.length === 0);
  return [...passSomewhere, ...passNowhere];
}
