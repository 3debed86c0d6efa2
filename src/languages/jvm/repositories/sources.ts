import { pathToFileURL } from 'node:url';
import { parseRepository, type Repository } from '../../../artifacts/coordinates.ts';
import type { Platform } from '../../../artifacts/maven/activation.ts';
import type { Remote, Sources } from '../../../artifacts/sources.ts';
import type { Logger } from '../../../shared/log.ts';
import { findBuildTools } from '../build-tools.ts';
import type { AskContext } from './ask.ts';
import { type GradleView, gradleProxies, mayHaveGradleMirror, viewOfGradle } from './gradle.ts';
import { type MavenView, viewOfMaven } from './maven.ts';
import { type MavenSettings, mirrorFor, type Named } from './maven-settings.ts';
import { gradleRepositories, pomRepositories } from './project.ts';

function remoteOf(repository: Repository & { kind: 'maven' }, maven: MavenSettings, log: Logger): Remote {
  const id = repository.id ?? maven.mirrors.find(({ url }) => url.replace(/\/$/, '') === repository.url)?.id;
  const server = maven.servers.get(id ?? '');
  const { username, password = '' } = repository.username ? repository : (server ?? {});
  const headers = { ...server?.headers };
  if (/^\{.+=\}$/.test(password)) {
    log.warn(`The password of the server "${id}" in settings.xml is encrypted, and is not used.`, {
      remedy: 'Give it as ${env.NAME}.',
    });
  } else if (username) headers.authorization = `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
  return { url: repository.url, headers };
}

/** Gradle's own view, where its init scripts may hold a mirror, or where no Maven says where Central is. */
async function gradleViewIfNeeded(
  maven: MavenView,
  isGradleBuild: boolean,
  context: AskContext,
): Promise<GradleView | undefined> {
  const knowsCentral = !!maven.central || !!mirrorFor(maven, { id: 'central', url: '' });
  const isNeeded = !knowsCentral || (isGradleBuild && mayHaveGradleMirror(context.settings));
  return isNeeded ? viewOfGradle(context) : undefined;
}

/**
 * The repositories of the profile, then those of the `repositories` input, or else of the user's build.
 * With `optional`, no build tool is started to find them.
 */
export async function findSources(
  { repositories: own, optional }: { repositories: Repository[]; optional?: boolean },
  platform: Platform,
  context: AskContext,
): Promise<Sources> {
  const { settings, log } = context;
  const { root } = settings;
  const inInput = settings.repositories.map((text) => parseRepository(text, root));
  const restricted = inInput.length > 0;
  const mayAsk = !optional && (!restricted || [...own, ...inInput].some(({ kind }) => kind === 'central'));
  const isGradleBuild = findBuildTools(settings).has('gradle');
  const maven = await viewOfMaven(platform, mayAsk, context);
  const gradle = mayAsk ? await gradleViewIfNeeded(maven, isGradleBuild, context) : undefined;
  const named = restricted ? maven.repositories : [...maven.repositories, ...pomRepositories(settings, platform, log)];

  const mirrored = (repository: Named): Repository[] => {
    const mirror = mirrorFor(maven, repository);
    const { id, url } = mirror ?? repository;
    if (mirror?.blocked) log.info(`settings.xml blocks the repository "${repository.id}", so it is not asked.`);
    return url && !mirror?.blocked ? [{ ...parseRepository(url, root), ...(id && { id }) }] : [];
  };
  const central = (): Repository[] => {
    const url = named.find(({ id }) => id === 'central')?.url ?? (gradle ? gradle.central : maven.central);
    return [...(gradle?.repositories ?? []), ...mirrored({ id: 'central', url: url ?? '' })];
  };
  const concrete = (repository: Repository): Repository[] => {
    if (repository.kind === 'local') return [{ kind: 'maven', url: pathToFileURL(maven.localRepository).href }];
    return repository.kind === 'central' ? central() : [repository];
  };
  const given = restricted
    ? inInput
    : [...named.flatMap(mirrored), ...gradleRepositories(settings, log), { kind: 'central' } as const];
  const repositories = [...own, ...given].flatMap(concrete);

  const remotes = new Map<string, Remote>();
  for (const repository of repositories) {
    if (repository.kind !== 'maven') continue;
    const remote = remoteOf(repository, maven, log);
    remotes.set(remote.url, { ...remote, headers: { ...remote.headers, ...remotes.get(remote.url)?.headers } });
  }
  return {
    remotes: [...remotes.values()],
    flatDirectories: repositories.flatMap((repository) => (repository.kind === 'flat' ? repository.directories : [])),
    localRepository: maven.localRepository,
    restricted,
    proxies: [...maven.proxies, ...(isGradleBuild ? gradleProxies(settings) : [])],
  };
}
