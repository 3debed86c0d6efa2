import { ProfileErrors } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import type { SearchSettings, SelectSettings } from '../shared/settings.ts';
import type { GitRunner } from './changed.ts';
import { findProfiles } from './find.ts';
import { distinct, errorsIn } from './problems.ts';
import type { Profile } from './profile.ts';
import { pickProfile, requireProfiles, type Selection, selectProfiles } from './select.ts';

export interface Scan extends Pick<Selection, 'selected' | 'skipped'> {
  /** What `changed-since` decided. */
  note?: string;
}

export function originOf({ file = '', line }: { file?: string; line?: number }, root: string): string {
  return `${displayPath(root, file)}${line ? `:${line}` : ''}`;
}

/** Skips the selected profiles that are not among the `changed`. */
function skipUnchanged({ selected, skipped }: Scan, changed: Profile[], since: string): Scan {
  const unchanged = selected.filter((profile) => !changed.includes(profile));
  return {
    selected: selected.filter((profile) => changed.includes(profile)),
    skipped: [...skipped, ...unchanged.map((profile) => ({ profile, reason: `unchanged since ${since}` }))],
  };
}

/** Finds and selects the profiles. Broken ones are still among them: see `requireSound`. */
export async function scan(settings: SearchSettings & SelectSettings, log: Logger, runGit?: GitRunner): Promise<Scan> {
  const { root, changedSince } = settings;
  const found = await findProfiles(settings);
  const profiles = requireProfiles(found, root);
  const { warnings, ...selection } = selectProfiles(profiles, settings);
  for (const warning of [...found.problems, ...warnings]) log.problem(warning);
  if (!changedSince) return selection;

  const { findChangedProfiles } = await import('./changed.ts');
  const changed = await findChangedProfiles(profiles, root, changedSince, runGit);
  if (!Array.isArray(changed)) {
    const note = `changed-since: every profile runs, because ${changed.reasonToRunAll}.`;
    log.info(note);
    return { ...selection, note };
  }
  const note = `changed-since: only profiles' own files have changed since ${changedSince}.`;
  log.info(note);
  return { ...skipUnchanged(selection, changed, changedSince), note };
}

/** Fails with every problem of the profiles if one is an error. Otherwise logs their warnings and what they shadow. */
export function requireSound(profiles: Profile[], root: string, log: Logger): void {
  const problems = distinct(profiles.flatMap((profile) => profile.problems));
  if (errorsIn(problems).length > 0) throw new ProfileErrors(problems);
  for (const warning of problems) log.problem(warning);
  for (const { name, origin, shadows } of profiles) {
    for (const shadow of shadows)
      log.info(`"${name}" from ${originOf(origin, root)} shadows ${originOf(shadow, root)}`);
  }
}

/** The profile of that name; with no name, the build's `defaultProfile`, if it has one. */
export async function loadProfile(
  name: string | undefined,
  settings: SearchSettings,
  log: Logger,
): Promise<Profile | undefined> {
  const found = await findProfiles(settings);
  const wanted = name || found.defaultProfile?.name;
  if (!wanted) return undefined;
  const profile = pickProfile(requireProfiles(found, settings.root), wanted);
  requireSound([profile], settings.root, log);
  return profile;
}
