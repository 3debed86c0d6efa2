import { type Problem, ProfileErrors, UsageError } from '../shared/errors/errors.ts';
import { didYouMean } from '../shared/errors/suggest.ts';
import { displayPath } from '../shared/files/fs.ts';
import { isGlob, nameMatcher } from '../shared/files/glob.ts';
import type { SelectSettings } from '../shared/settings.ts';
import type { Found } from './find.ts';
import { errorsIn } from './problems.ts';
import type { Profile } from './profile.ts';

const MOST_LISTED = 30;

export interface Selection {
  selected: Profile[];
  skipped: { profile: Profile; reason: string }[];
  warnings: Problem[];
}

/** Whether a profile answers to an entry of a list: a name, a base name or a glob, in any letter case, or `all`. */
export function matcher(entry: string): (profile: Pick<Profile, 'name' | 'baseName'>) => boolean {
  const wanted = entry.toLowerCase();
  if (wanted === 'all') return () => true;
  const matchesGlob = isGlob(wanted) ? nameMatcher(wanted) : () => false;
  const matches = (name: string) => name.toLowerCase() === wanted || matchesGlob(name);
  return ({ name, baseName }) => matches(name) || matches(baseName);
}

export function suggestProfile(name: string, profiles: Profile[]): string {
  const names = profiles.map((profile) => profile.name);
  const suggestion = didYouMean(name, names);
  if (suggestion) return suggestion;
  const end = names.length > MOST_LISTED ? ', …' : '.';
  return `The profiles are ${names.slice(0, MOST_LISTED).join(', ')}${end}`;
}

/** Fails where the search as a whole went wrong, or found nothing. */
export function requireProfiles({ profiles, problems, searched }: Found, root: string): Profile[] {
  if (errorsIn(problems).length > 0) throw new ProfileErrors(problems);
  if (profiles.length > 0) return profiles;
  const message = `No profile was found. Looked in: ${searched.map((file) => displayPath(root, file)).join(', ')}.`;
  const remedy = 'Run "db-matrix init postgresql", or set profiles-dir. In a workflow, check the repository out first.';
  throw new ProfileErrors([...problems, { severity: 'error', message, remedy }]);
}

/** Asking for companions alone would test nothing. */
function lackOfJobs(profiles: Profile[], only: string[]): Problem[] {
  const problems: Problem[] = [];
  for (const entry of only.length > 0 ? only : ['all']) {
    const matches = profiles.filter(matcher(entry));
    const [first] = matches;
    if (!first || matches.some(({ isOnlyCompanion }) => !isOnlyCompanion)) continue;
    const subject = only.length > 0 ? `only: "${entry}"` : 'Every profile';
    problems.push({
      severity: 'error',
      message: `${subject} is a companion, which has no job of its own.`,
      remedy: `Test a profile that has "with: [${first.name}]", or take "companion" out.`,
      ...first.origin,
    });
  }
  return problems;
}

export function selectProfiles(profiles: Profile[], { only, ignore }: SelectSettings): Selection {
  const unmatched = (input: string, entries: string[], severity: Problem['severity']) =>
    entries
      .filter((entry) => !profiles.some(matcher(entry)))
      .map((entry) => ({
        severity,
        message: `${input}: "${entry}" matches no profile.`,
        remedy: suggestProfile(entry, profiles),
      }));
  const errors = [...unmatched('only', only, 'error'), ...lackOfJobs(profiles, only)];
  if (errors.length > 0) throw new ProfileErrors(errors);

  const selection: Selection = { selected: [], skipped: [], warnings: unmatched('ignore', ignore, 'warning') };
  const wanted = only.map(matcher);
  const unwanted = ignore.map((entry) => ({ entry, matches: matcher(entry) }));
  for (const profile of profiles) {
    const ignored = unwanted.find(({ matches }) => matches(profile));
    if (profile.isOnlyCompanion) selection.skipped.push({ profile, reason: 'a companion' });
    else if (ignored) selection.skipped.push({ profile, reason: `ignore: ${ignored.entry}` });
    else if (wanted.length === 0 || wanted.some((matches) => matches(profile))) selection.selected.push(profile);
    else selection.skipped.push({ profile, reason: 'not in "only"' });
  }
  return selection;
}

/** The one profile that `name` means. */
export function pickProfile(profiles: Profile[], name: string): Profile {
  const named = (key: 'name' | 'baseName') =>
    profiles.filter((profile) => profile[key].toLowerCase() === name.toLowerCase());
  const [profile, ...others] = named('name').length > 0 ? named('name') : named('baseName');
  if (!profile) throw new UsageError(`There is no profile "${name}".`, { remedy: suggestProfile(name, profiles) });
  if (others.length > 0) {
    const names = [profile, ...others].map((each) => each.name).join(', ');
    throw new UsageError(`"${name}" has several versions.`, { remedy: `Name one of ${names}.` });
  }
  return profile;
}
