import { engineOfDrivers } from '../engines/drivers.ts';
import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { ENGINE_NAMES, ENGINES, type EngineName, UNKNOWN_ENGINE } from '../engines/registry.ts';
import { readConnection } from '../profiles/connection-keys.ts';
import type { Profile } from '../profiles/profile.ts';
import { isLoopback } from '../sql/urls/address.ts';
import type { Source } from './plan.ts';

/** The engine by the profile's word, else its dialect, its URL, then its driver's class, or with no URL its jars. */
function engineOf({ engine, properties, dependencies = [], jars, compose }: Profile, target: string): EngineName {
  const dialect = properties['hibernate.dialect']?.trim().split('.').at(-1);
  const clues = { dialect, url: target, driver: readConnection(properties).driverClass };
  const by = (clue: keyof typeof clues) => ENGINE_NAMES.find((name) => ENGINES[name][clue]?.test(clues[clue] ?? ''));
  const byJars = () => (target ? undefined : engineOfDrivers(dependencies, jars));
  const named = engine ?? compose?.server.engine;
  return named ?? by('dialect') ?? by('url') ?? by('driver') ?? byJars() ?? UNKNOWN_ENGINE;
}

export function ownSourceOf({ compose }: Profile): Source {
  return compose ? 'compose' : 'container';
}

/** What the scan says about a profile. */
export function classify(profile: Profile): { engine: EngineName; source: Source } {
  const stated = readConnection(profile.properties).url;
  const engine = engineOf(profile, parseJdbcUrl(stated ?? '').target);
  const url = stated || ENGINES[engine].defaultUrl?.('db');
  const ownServer = profile.native === 'always' ? 'native' : ownSourceOf(profile);
  if (!url) return { engine, source: ownServer };
  const { embedded, addresses } = parseJdbcUrl(url);
  if (embedded) return { engine, source: 'embedded' };
  const isOurs = (host: string) => isLoopback(host) || host === profile.compose?.service;
  return {
    engine,
    source: addresses.length > 0 && addresses.every(({ host }) => isOurs(host)) ? ownServer : 'external',
  };
}
