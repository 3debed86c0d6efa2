// A companion is a profile that another one names in `with`, and that is up beside it.

import { type Problem, problemsOf } from '../shared/errors/errors.ts';
import { isOutput, type Outputs } from '../shared/outputs.ts';
import { distinct, errorsIn } from './problems.ts';
import type { Profile } from './profile.ts';
import { pickProfile } from './select.ts';

/** A name may have dots, and an output has none. */
const COMPANION_REFERENCE = /\$\{with\.([^}]{1,200})\.([\w-]+)\}/g;

/** The outputs of a profile's companions, by their names in its `with`, in lower case. */
export type CompanionOutputs = Record<string, Outputs>;

/** Replaces each `${with.NAME.X}`, by its value or by what `write` makes of that. */
export function expandCompanions(text: string, companions: CompanionOutputs, write = (value: string) => value): string {
  return text.replace(COMPANION_REFERENCE, (reference, written: string, output: string) => {
    const name = written.toLowerCase();
    const outputs = Object.hasOwn(companions, name) ? companions[name] : undefined;
    return outputs && isOutput(output) ? write(outputs[output]) : reference;
  });
}

/** The names that the profile's own container refers to, in lower case. */
export function namedByContainer({ container }: Profile): string[] {
  const references = [...Object.values(container.env), ...container.args].flatMap((text) => [
    ...text.matchAll(COMPANION_REFERENCE),
  ]);
  return [...new Set(references.map(([, name = '']) => name.toLowerCase()))];
}

/** The profiles that `profile` brings along, each after its own companions, and what is wrong on the way. */
function followWith(profile: Profile, all: Profile[]): { companions: Profile[]; problems: Problem[] } {
  const companions: Profile[] = [];
  const problems: Problem[] = [];

  function follow(from: Profile, way: Profile[]): void {
    const where = { file: from.origin.file, line: from.lines?.with };
    for (const name of from.with ?? []) {
      let next: Profile;
      try {
        next = pickProfile(all, name);
      } catch (error) {
        for (const problem of problemsOf(error))
          problems.push({ ...problem, message: `with: ${problem.message}`, ...where });
        continue;
      }
      if (way.includes(next)) {
        const circle = [...way.slice(way.indexOf(next)), next].map((each) => each.name).join(' → ');
        const remedy = "Take one of them out. A container reaches each other one of its set-up by its profile's name.";
        problems.push({ severity: 'error', message: `"with" goes round in a circle: ${circle}.`, remedy, ...where });
      } else if (!companions.includes(next)) {
        follow(next, [...way, next]);
        companions.push(next);
      }
    }
  }

  follow(profile, [profile]);
  return { companions, problems };
}

/** Gives each profile its companions. Their errors, missing variables and secrets become its own too. */
export function withCompanions(all: Profile[]): Profile[] {
  return all.map((profile) => {
    if (!profile.with?.length) return profile;
    const { companions, problems } = followWith(profile, all);
    const members = [profile, ...companions];
    const errors = companions.flatMap((companion) => errorsIn(companion.problems));
    return {
      ...profile,
      companions,
      problems: distinct([...profile.problems, ...problems, ...errors]),
      unset: members.flatMap(({ unset }) => unset),
      secrets: members.flatMap(({ secrets }) => secrets),
    };
  });
}
