// Of several definitions of one name, the first in the search order wins, and shadows the others.

import type { Problem } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';
import type { Profile } from './profile.ts';

export interface RankedDefinition {
  profiles: Profile[];
  /** Where it stands in the search order. Two definitions of one name with the same rank are a clash. */
  rank: string;
}

function clashWarning(name: string, used: Profile['origin'], unused: Profile['origin'], root: string): Problem {
  return {
    severity: 'warning',
    message: `"${name}" is defined twice: ${displayPath(root, used.file)} is used, and ${displayPath(root, unused.file)} is not.`,
    remedy: 'Rename one, or move yours under local/.',
    ...unused,
  };
}

/** Keeps the first definition of each name, in any letter case, since some file systems ignore it. */
export function winningProfiles(definitions: RankedDefinition[], root: string, problems: Problem[]): Profile[] {
  const winners = new Map<string, RankedDefinition>();

  /** Gives the name to the definition, unless an earlier one has it. That one then notes what it shadows. */
  function claim(name: string, definition: RankedDefinition, { origin }: Profile): boolean {
    const winner = winners.get(name.toLowerCase());
    if (!winner || winner === definition) {
      winners.set(name.toLowerCase(), definition);
      return true;
    }
    for (const profile of winner.profiles) profile.shadows = [...profile.shadows, origin];
    const [used] = winner.profiles;
    if (used && winner.rank === definition.rank) problems.push(clashWarning(name, used.origin, origin, root));
    return false;
  }

  const profiles: Profile[] = [];
  for (const definition of definitions) {
    const [first] = definition.profiles;
    if (!first || !claim(first.baseName, definition, first)) continue;
    for (const profile of definition.profiles) {
      if (claim(profile.name, definition, profile)) profiles.push(profile);
    }
  }
  return profiles;
}
