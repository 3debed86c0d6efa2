import { formatDependency } from '../../artifacts/coordinates.ts';
import { makeJobs, matrixJson, profileEntry } from '../../matrix/matrix.ts';
import { settingsOfCompanion, unreachableCompanions } from '../../plan/companions.ts';
import { makePlan } from '../../plan/make.ts';
import { findProfiles } from '../../profiles/find.ts';
import { distinct, errorsIn } from '../../profiles/problems.ts';
import type { Profile } from '../../profiles/profile.ts';
import { loadProfile, originOf, requireSound, scan } from '../../profiles/scan.ts';
import { secretsOf } from '../../profiles/secrets.ts';
import { requireProfiles, selectProfiles, suggestProfile } from '../../profiles/select.ts';
import { checkScripts } from '../../schema/scripts/check.ts';
import { type Problem, ProfileErrors, UsageError } from '../../shared/errors/errors.ts';
import { textTable } from '../../shared/formats/table.ts';
import { hideSecrets } from '../../shared/secrets/hide.ts';
import type { Settings } from '../../shared/settings.ts';
import { type Invocation, print, printJson } from '../command.ts';

/** The profile that the command names, or else the build's default. */
export async function namedProfile({ args: [name], settings, log }: Invocation): Promise<Profile> {
  const profile = await loadProfile(name, settings, log);
  if (profile) return profile;
  throw new UsageError('Name a profile; the build has no defaultProfile.', { remedy: '"db-matrix list" shows them.' });
}

export async function list({ settings, log, has }: Invocation): Promise<void> {
  const { selected, skipped } = await scan(settings, log);
  const rows = [...selected.map((profile) => ({ profile, reason: undefined })), ...skipped].map(
    ({ profile, reason }) => ({
      ...profileEntry(profile),
      from: originOf(profile.origin, settings.root),
      shadows: profile.shadows.map((shadow) => originOf(shadow, settings.root)),
      with: profile.companions?.map(({ name }) => name),
      skipped: reason,
      broken: errorsIn(profile.problems).length > 0,
    }),
  );
  if (has('json')) printJson(rows);
  else {
    const notes = (row: (typeof rows)[number]) =>
      [
        row.skipped && `skipped (${row.skipped})`,
        row.broken && 'broken',
        row.with && `with ${row.with.join(', ')}`,
        row['allow-failure'] && 'may fail',
        ...row.shadows.map((shadow) => `shadows ${shadow}`),
      ]
        .filter(Boolean)
        .join('; ');
    print(
      textTable([
        ['Profile', 'Engine', 'Source', 'From', 'Notes'],
        ...rows.map((row) => [row.profile, row.engine, row.source, row.from, notes(row)]),
      ]),
    );
  }
  requireSound(
    selected.map((profile) => ({ ...profile, shadows: [] })),
    settings.root,
    log,
  );
}

export async function matrix({ settings, log }: Invocation): Promise<void> {
  const result = await scan(settings, log);
  requireSound(result.selected, settings.root, log);
  print(matrixJson(makeJobs(result, settings, log)));
}

export async function show(invocation: Invocation): Promise<void> {
  const { settings, log, has } = invocation;
  const profile = await namedProfile(invocation);
  const secrets = secretsOf(profile, settings.properties);
  for (const secret of secrets) log.mask(secret);
  const { engine, source, image = null, dependencies, properties, problems } = makePlan(profile, settings);
  for (const problem of [...profile.unset, ...problems]) log.problem({ ...problem, severity: 'warning' });
  const shown = {
    name: profile.name,
    engine,
    source,
    image,
    dependencies: dependencies.map(formatDependency),
    jars: profile.jars,
    properties: Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [key, hideSecrets(value, secrets)]),
    ),
  };
  if (has('json')) return printJson(shown);
  const lines = { ...shown, properties: Object.entries(shown.properties).map(([key, value]) => `${key}=${value}`) };
  print(
    textTable(
      Object.entries(lines).flatMap(([key, value]) =>
        [value ?? []].flat().map((text, index) => [index === 0 ? key : '', text]),
      ),
    ),
  );
}

/** What set-up would refuse. If its inputs or secrets may settle that, here it is a warning. */
async function problemsAtSetUp(profile: Profile, settings: Settings): Promise<Problem[]> {
  const asCompanion = (each: Profile) => makePlan(each, settingsOfCompanion(each, settings));
  const plan = profile.isOnlyCompanion ? asCompanion(profile) : makePlan(profile, settings);
  plan.problems.push(...unreachableCompanions(profile, (profile.companions ?? []).map(asCompanion)));
  const asWarning = (problem: Problem): Problem => ({ ...problem, severity: 'warning' });
  const ofPlan = plan.problems.map((problem) => (problem.isInProfile ? problem : asWarning(problem)));
  const ofScripts = await checkScripts(plan, settings.projectDir);
  return [...(profile.unset.length > 0 ? profile.unset.map(asWarning) : ofPlan), ...ofScripts];
}

export async function check({ settings, log }: Invocation): Promise<void> {
  const found = await findProfiles(settings);
  if (found.profiles.length === 0) requireProfiles(found, settings.root);
  const { selected: withJobs, warnings } = selectProfiles(found.profiles, settings);
  const selected = [...withJobs, ...found.profiles.filter(({ isOnlyCompanion }) => isOnlyCompanion)];
  const sound = selected.filter((profile) => errorsIn(profile.problems).length === 0);
  for (const secret of sound.flatMap((profile) => secretsOf(profile, settings.properties))) log.mask(secret);
  const problems = [...found.problems, ...warnings, ...selected.flatMap((profile) => profile.problems)];
  for (const profile of sound) problems.push(...(await problemsAtSetUp(profile, settings)));
  const { name: fallback, ...where } = found.defaultProfile ?? {};
  if (fallback && !found.profiles.some(({ name }) => name.toLowerCase() === fallback.toLowerCase())) {
    problems.push({
      severity: 'error',
      message: `defaultProfile "${fallback}" does not exist.`,
      remedy: suggestProfile(fallback, found.profiles),
      ...where,
    });
  }
  const all = distinct(problems);
  const errors = errorsIn(all).length;
  print(`Profiles: ${selected.length}. Errors: ${errors}. Warnings: ${all.length - errors}.`);
  if (errors > 0) throw new ProfileErrors(all);
  for (const warning of all) log.problem(warning);
}
