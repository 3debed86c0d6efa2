import path from 'node:path';
import { kindOf } from '../../core/files.ts';
import type { Environment } from '../../core/settings.ts';
import { userHome } from '../../core/tools.ts';
import { readText } from '../../formats/read-text.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../../formats/xml.ts';
import type { ProxyRule } from '../../http/proxy.ts';
import { isLoopback } from '../../urls/address.ts';
import { activeProfiles, type Platform } from '../maven/activation.ts';
import { interpolate } from '../maven/pom.ts';

export interface Named {
  id: string;
  url: string;
}

export interface MavenSettings {
  localRepository: string;
  mirrors: (Named & { mirrorOf: string; blocked: boolean })[];
  servers: Map<string, { username?: string; password?: string; headers: Record<string, string> }>;
  proxies: ProxyRule[];
  repositories: Named[];
}

/** The value of an option in `MAVEN_ARGS`, `MAVEN_OPTS` or `.mvn/maven.config`. */
function optionReader(directories: string[], env: Environment): (pattern: RegExp) => string | undefined {
  const base = directories.find((directory) => kindOf(path.join(directory, '.mvn', 'maven.config')));
  const text = [env.MAVEN_ARGS, base && readText(path.join(base, '.mvn', 'maven.config')), env.MAVEN_OPTS].join(' ');
  return (pattern) => {
    const value = new RegExp(`(?:^|\\s)${pattern.source}("[^"]+"|\\S+)`).exec(text)?.[1];
    return value && path.resolve(base ?? directories[0] ?? '', value.replaceAll('"', ''));
  };
}

/** The user's `settings.xml`, over the installed Maven's. */
export function readMavenSettings(
  directories: string[],
  mavenHome: string | undefined,
  env: Environment,
  platform: Platform,
): MavenSettings {
  const option = optionReader(directories, env);
  const m2 = path.join(userHome(env), '.m2');
  const files = [
    option(/(?:-s\s+|--settings[=\s]+)/) ?? path.join(m2, 'settings.xml'),
    mavenHome && path.join(mavenHome, 'conf', 'settings.xml'),
  ];
  const roots = files.flatMap((file) => (file && kindOf(file) ? [parseXml(readText(file), file)] : []));
  const all = (at: string) => roots.flatMap((root) => elementsAt(root, at));
  const lookUp = (name: string) =>
    name === 'user.home' ? userHome(env) : name.startsWith('env.') ? env[name.slice(4)] : undefined;
  const text = (element: XmlElement, at: string) => interpolate(textAt(element, at) ?? '', lookUp);
  const named = (element: XmlElement) => ({ id: text(element, 'id'), url: text(element, 'url') });

  const listed = all('activeProfiles/activeProfile').map((element) => element.text.trim());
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
  return {
    localRepository:
      option(/-Dmaven\.repo\.local=/) ??
      roots.map((root) => text(root, 'localRepository')).find(Boolean) ??
      path.join(m2, 'repository'),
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
    // Maven 4 defines Central here, behind a property.
    repositories: [
      ...profiles.flatMap((profile) => elementsAt(profile, 'repositories/repository')),
      ...all('repositories/repository'),
    ]
      .map(named)
      .filter(({ url }) => URL.canParse(url) && !url.includes('${')),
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
