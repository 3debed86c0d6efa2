import { classify } from '../databases/plan/classify.ts';
import type { Source } from '../databases/plan/plan.ts';
import type { EngineName } from '../engines/registry.ts';
import type { Profile } from '../profiles/profile.ts';
import { isSafeName } from '../profiles/rules.ts';
import { UsageError } from '../shared/errors.ts';

/** One job. It never holds a URL or a credential. */
export interface MatrixEntry {
  profile: string;
  engine: EngineName;
  source: Source;
  'allow-failure': boolean;
}

export function matrixEntry(profile: Profile): MatrixEntry {
  return { profile: profile.name, ...classify(profile), 'allow-failure': profile.allowFailure };
}

export function matrixJson(profiles: Profile[]): string {
  return JSON.stringify({ include: profiles.map(matrixEntry) });
}

export function parseMatrix(text: string): Partial<MatrixEntry>[] {
  try {
    const { include } = JSON.parse(text);
    if (include.every(({ profile }: MatrixEntry) => typeof profile === 'string' && isSafeName(profile))) return include;
  } catch {
    // Refused below, like any other shape.
  }
  throw new UsageError('matrix: this is not the matrix of a scan.', {
    remedy: 'Pass the scan\'s "matrix" output unchanged.',
  });
}
