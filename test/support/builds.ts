import { pathToFileURL } from 'node:url';
import { MAVEN_ARTIFACTS } from '../rig/places.mjs';

/** Maven, with the fetched artifacts and no network. */
export const MAVEN_OFFLINE = ['-B', '-o', `-Dmaven.repo.local=${MAVEN_ARTIFACTS}`];

/** Files for a user's home that do the same for Gradle. */
export const GRADLE_OFFLINE = {
  '.gradle/init.d/offline.gradle': `startParameter.offline = true\nallprojects { repositories { maven { url '${pathToFileURL(MAVEN_ARTIFACTS)}' } } }`,
};
