import path from 'node:path';
import type { ProxyRule } from '../../../artifacts/http/proxy.ts';
import { activeProfiles, type Platform } from '../../../artifacts/maven/activation.ts';
import { interpolate } from '../../../artifacts/maven/pom.ts';
import { kindOf } from '../../../shared/files/fs.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../../../shared/formats/xml.ts';
import { userHome } from '../../../shared/processes/tools.ts';
import type { Environment } from '../../../shared/settings.ts';
import { isLoopback } from '../../../sql/urls/address.ts';
import type { MavenOptions } from './maven-options.ts';

export interface Named {
  id: string;
  url: string;
}

export interface MavenSettings {
  localRepository: string;
  mirrors: (Named & { mirrorOf: string; blocked: boolean })[];
  servers: Map<string, { username?: string; password?: string; headers: Record<string, string> }>;
  proxies: ProxyRule[];
  /** A URL may still hold a `${…}` that only Maven can fill in. */
  repositories: Named[];
}

function defaultLocalRepository({ homes }: MavenOptions): string {
  const candidates = homes.map((home) => path.join(home, '.m2', 'repository'));
  return candidates.find(kindOf) ?? candidates[0] ?? '';
}

/** Reads `settings.xml` files, of which an earlier one wins. */
export function readMavenSettings(
  files: string[],
  options: MavenOptions,
  env: Environment,
  platform: Platform,
): MavenSettings {
  const roots = [...new Set(files)].filter(kindOf).map((file) => parseXml(readText(file), file));
  const all = (at: string) => roots.flatMap((root) => elementsAt(root, at));
  const lookUp = (name: string) => {
    if (name.startsWith('env.')) return env[name.slice('env.'.length)];
    return options.properties.get(name) ?? (name === 'user.home' ? userHome(env) : undefined);
  };
  const text = (element: XmlElement, at: string) => interpolate(textAt(element, at) ?? '', lookUp);
  const named = (element: XmlElement) => ({ id: text(element, 'id'), url: text(element, 'url') });

  const listed = [...options.profiles, ...all('activeProfiles/activeProfile').map((element) => element.text.trim())];
  const profiles = [
    ...all('profiles/profile').filter((profile) => listed.includes(text(profile, 'id'))),
    ...roots.flatMap((root) => activeProfiles(root, platform)),
  ];
  const servers = all('servers/server')
    .toReversed()
    .map((server) => {
      const headers = elementsAt(server, 'configuration/httpHeaders/property').map((header) => [
        text(header, 'name'),
        text(header, 'value'),
      ]);
      return [
        text(server, 'id'),
        {
          username: text(server, 'username'),
          password: text(server, 'password'),
          headers: Object.fromEntries(headers),
        },
      ] as const;
    });
  const localRepository =
    options.properties.get('maven.repo.local') ??
    roots.map((root) => text(root, 'localRepository')).find(Boolean) ??
    defaultLocalRepository(options);
  return {
    localRepository: path.resolve(options.base, localRepository),
    mirrors: all('mirrors/mirror').map((mirror) => ({
      ...named(mirror),
      mirrorOf: text(mirror, 'mirrorOf'),
      blocked: text(mirror, 'blocked') === 'true',
    })),
    servers: new Map(servers),
    proxies: all('proxies/proxy')
      .filter((proxy) => text(proxy, 'active') !== 'false' && text(proxy, 'host'))
      .map((proxy) => ({
        protocol: text(proxy, 'protocol') || 'http',
        address: `${text(proxy, 'host')}:${text(proxy, 'port') || 8080}`,
        username: text(proxy, 'username'),
        password: text(proxy, 'password'),
        except: text(proxy, 'nonProxyHosts').split(/[|,]/),
      })),
    repositories: profiles.flatMap((profile) => elementsAt(profile, 'repositories/repository')).map(named),
  };
}

function covers(mirrorOf: string, { id, url }: Named): boolean {
  const patterns = mirrorOf.split(',').map((pattern) => pattern.trim());
  const address = URL.parse(url);
  const external = !address || (address.protocol !== 'file:' && !isLoopback(address.hostname));
  const wildcards = ['*', external && 'external:*', external && address?.protocol === 'http:' && 'external:http:*'];
  return !patterns.includes(`!${id}`) && patterns.some((pattern) => pattern === id || wildcards.includes(pattern));
}

/** As in Maven, a mirror of exactly this repository wins over the first whose pattern covers it. */
export function mirrorFor({ mirrors }: MavenSettings, repository: Named): MavenSettings['mirrors'][number] | undefined {
  return (
    mirrors.find(({ mirrorOf }) => mirrorOf === repository.id) ??
    mirrors.find(({ mirrorOf }) => covers(mirrorOf, repository))
  );
}
