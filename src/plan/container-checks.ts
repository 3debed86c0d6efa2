import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { containerOf, ENGINE_NAMES } from '../engines/registry.ts';
import { matcher } from '../profiles/select.ts';
import type { Problem } from '../shared/errors/errors.ts';
import type { DatabaseSettings } from '../shared/settings.ts';
import { accountConflict } from './account.ts';
import { isPlainService, type Plan, type PlanProblem } from './plan.ts';

/** Whether it has a digit, beyond one in the name of the engine that it begins with. */
function suggestsVersion(name: string): boolean {
  const engine = ENGINE_NAMES.find((each) => name.toLowerCase().startsWith(each)) ?? '';
  return /\d/.test(name.slice(engine.length));
}

/** What would go wrong with the plan's container, found before anything is pulled. */
export function containerProblems(
  { profile, engine, image, connection }: Plan,
  settings: DatabaseSettings,
): PlanProblem[] {
  const description = containerOf(engine);
  const problems: PlanProblem[] = [];
  const add = (severity: Problem['severity'], message: string, remedy: string) =>
    problems.push({ severity, message, remedy });
  const addMistake = (message: string, remedy: string) =>
    problems.push({ severity: 'error', message, remedy, isInProfile: true });

  if (!image && description.images) {
    const { forms } = description.images;
    addMistake(
      `No image of ${engine} is published for the version "${profile.version}".`,
      `Write ${forms}; or set "image".`,
    );
  } else if (!image) {
    add(
      'error',
      `db-matrix has no image for "${profile.name}" (engine: ${engine}).`,
      'Set "image" in a profile.yml, or start the database yourself and set containers to "never".',
    );
  } else if (image.includes('${version}')) {
    add('error', 'The image uses ${version}, and the profile has none.', 'Set "version".');
  } else if (!/^\w[\w./:@-]*$/.test(image)) {
    add('error', `${JSON.stringify(image)} is not an image name.`, 'Write it as registry/name:tag.');
  }
  if (isPlainService({ profile, connection })) {
    if (!connection.port) addMistake(`The port of "${profile.name}" is not known.`, 'Set "container.port".');
  } else if (!connection.jdbcUrl && !(profile.container.ready && connection.port)) {
    add(
      'error',
      'With no URL there is no way to tell that the database is ready.',
      'Set "url", or both "container.port" and "container.ready". With "companion: true", the port is enough.',
    );
  } else if (!connection.port) {
    add('error', "The database's port is not known.", 'Put it in the URL, or set "container.port".');
  } else if (connection.jdbcUrl && parseJdbcUrl(connection.jdbcUrl).addresses.length === 0) {
    add(
      'error',
      'The URL names no host, so it cannot be pointed at a container.',
      'Write the host and port in the URL.',
    );
  }
  const accepted = settings.acceptLicense.some(
    (entry) => ['true', engine].includes(entry.toLowerCase()) || matcher(entry)(profile),
  );
  if (image && description.licence && !accepted) {
    add(
      'error',
      `Starting ${image} accepts ${description.licence}.`,
      `If you accept, set accept-license to "${engine}" (--accept-license ${engine}).`,
    );
  }
  const { env } = profile.container;
  const conflict = accountConflict(env, connection, description.accountVariables);
  if (conflict)
    addMistake(conflict, 'Take it out of "container"; "username", "password" and "database" make the account.');
  if (image && !profile.version && !profile.image && suggestsVersion(profile.name)) {
    add(
      'warning',
      `The name "${profile.name}" suggests a version, but none is set: ${image} runs.`,
      'Set "version" in a profile.yml in its directory.',
    );
  }
  return problems;
}
