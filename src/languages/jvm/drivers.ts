import type { Dependency, Repository } from '../../artifacts/coordinates.ts';
import { type Platform, platformOf } from '../../artifacts/maven/activation.ts';
import { type DriverContext, type Drivers, resolveDrivers } from '../../artifacts/resolve.ts';
import type { Sources } from '../../artifacts/sources.ts';
import type { AskContext } from './repositories/ask.ts';
import { findSources } from './repositories/sources.ts';

export interface WantedDrivers {
  dependencies: Dependency[];
  jars: string[];
  repositories: Repository[];
  /** The tests can do without them, so they are not worth starting a build tool for. */
  optional?: boolean;
}

/** Fetches drivers from the repositories of the profile and of the user's build. */
export function fetchFromUsersRepositories(
  wanted: WantedDrivers,
  context: AskContext & DriverContext,
): Promise<Drivers> {
  const request = { ...wanted, findSources: (platform: Platform) => findSources(wanted, platform, context) };
  return resolveDrivers(request, context.settings, context);
}

/** Those repositories, for anything else that is fetched from them. */
export function findUsersRepositories(own: Repository[], context: AskContext): Promise<Sources> {
  return findSources({ repositories: own }, platformOf(context.settings.env), context);
}
