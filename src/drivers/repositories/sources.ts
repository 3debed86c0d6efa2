import { pathToFileURL } from 'node:url';
import { upTo } from '../../core/files.ts';
import type { Logger } from '../../core/log.ts';
import type { DriverSettings, SearchSettings } from '../../core/settings.ts';
import type { ProxyRule } from '../../http/proxy.ts';
import { parseRepository, type Repository } from '../coordinates.ts';
import type { Platform } from '../maven/activation.ts';
import { centralOfMaven, centralOfWrapper, findMavenHome } from './maven-home.ts';
import { type MavenSettings, mirrorFor, type Named, readMavenSettings } from './maven-settings.ts';
import { gradleRepositories, pomRepositories } from './project.ts';

/** A Maven layout, with the headers that are for it alone. */
export interface Remote {
  url: string;
  headers: Record<string, string>;
}

/** Every place that drivers may come from, in the order of asking. */
export interface Sources {
  remotes: Remote[];
  flatDirectories: string[];
  localRepository: string;
  /** The `repositories` input was given, so the local repository is no source of its own. */
  restricted: boolean;
  proxies: ProxyRule[];
}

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

/** The repositories of the profile, then those of the `repositories` input, or else of the user's build. */
export async function findSources(
  own: Repository[],
  settings: SearchSettings & DriverSettings,
  platform: Platform,
  log: Logger,
): Promise<Sources> {
  const { root, projectDir, env } = settings;
  const directories = upTo(root, projectDir);
  const mavenHome = await findMavenHome(env);
  const maven = readMavenSettings(directories, mavenHome, env, platform);
  const restricted = settings.repositories.length > 0;
  const named = restricted ? maven.repositories : [...maven.repositories, ...pomRepositories(settings, platform, log)];

  const mirrored = (repository: Named): Repository[] => {
    const mirror = mirrorFor(maven, repository);
    const { id, url } = mirror ?? repository;
    if (mirror?.blocked) log.info(`settings.xml blocks the repository "${repository.id}", so it is not asked.`);
    return url && !mirror?.blocked ? [{ ...parseRepository(url, root), ...(id && { id }) }] : [];
  };
  const concrete = (repository: Repository): Repository[] => {
    if (repository.kind === 'local') return [{ kind: 'maven', url: pathToFileURL(maven.localRepository).href }];
    if (repository.kind !== 'central') return [repository];
    const url =
      named.find(({ id }) => id === 'central')?.url ??
      (mavenHome && centralOfMaven(mavenHome)) ??
      centralOfWrapper(directories);
    return mirrored({ id: 'central', url: url ?? '' });
  };
  const given = restricted
    ? settings.repositories.map((text) => parseRepository(text, root))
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
    proxies: maven.proxies,
  };
}
