import type { Problem } from '../shared/errors/errors.ts';
import type { Profile } from './profile.ts';

/** GitHub's limit on the jobs of one matrix. */
export const MAX_JOBS = 256;

const RESERVED = /^(all$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;

/** A name becomes a directory, a job and an artifact, on every system. */
export function isSafeName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name) && !name.endsWith('.') && !RESERVED.test(name);
}

export function nameProblems({ name, origin }: Profile): Problem[] {
  if (isSafeName(name)) return [];
  return [
    {
      severity: 'error',
      message: `${JSON.stringify(name)} cannot be a profile's name.`,
      remedy:
        'Use up to 64 letters, digits, "_", ".", "+" and "-", start with a letter, digit or "_", and do not end in ".". ' +
        '"all" and Windows device names such as "nul" are reserved.',
      ...origin,
    },
  ];
}
