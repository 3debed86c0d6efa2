import path from 'node:path';
import { type Dependency, formatDependency, requireDependency } from '../../artifacts/coordinates.ts';
import { coordinatesFor, defaultDriver } from '../../engines/drivers.ts';
import type { Account } from '../../engines/engine.ts';
import { containerOf, ENGINES, type EngineName } from '../../engines/registry.ts';
import { parseJdbcUrl } from '../../engines/urls/jdbc-url.ts';
import { overrideProperties, readConnection, withConnection } from '../../profiles/connection-keys.ts';
import type { Profile } from '../../profiles/profile.ts';
import { javaVersion, majorOf } from '../../shared/java.ts';
import type { DatabaseSettings, Environment, Settings } from '../../shared/settings.ts';
import { classify } from './classify.ts';
import { containerProblems } from './container-checks.ts';
import type { Plan, Source } from './plan.ts';

const DEFAULT_ACCOUNT: Account = { username: 'app', password: 'app', database: 'app' };

function sourceUnder(containers: DatabaseSettings['containers'], source: Source): Source {
  if (containers === 'always' && source === 'external') return 'container';
  return containers === 'never' && source === 'container' ? 'external' : source;
}

function imageOf({ image, version }: Profile, engine: EngineName): string | undefined {
  const description = containerOf(engine);
  const template = image ?? description.image;
  const chosen = version ?? description.version;
  // A tag's "v" is the template's to write.
  return template?.replace(/(v?)\$\{version\}/g, (token, v: string) =>
    chosen ? v + (v ? chosen.replace(/^v/, '') : chosen) : token,
  );
}

/** The default driver for this URL. An embedded engine is its driver, so there `version` is the driver's. */
export function defaultDependencies(
  { engine, source, profile, connection }: Pick<Plan, 'engine' | 'source' | 'profile' | 'connection'>,
  env: Environment,
): Dependency[] {
  const driver = defaultDriver(engine, parseJdbcUrl(connection.jdbcUrl).target);
  const coordinates = driver ? coordinatesFor(driver, majorOf(javaVersion(env))) : [];
  const version = source === 'embedded' ? profile.version : undefined;
  return coordinates
    .map((text) => requireDependency(text))
    .map((dependency) => ({ ...dependency, ...(version && { version }) }));
}

function defaultDriverClass(
  engine: EngineName,
  target: string,
  { dependencies = [], jars }: Profile,
): string | undefined {
  const { className, variant } = defaultDriver(engine, target) ?? {};
  return variant?.[0].test([...dependencies.map(formatDependency), ...jars].join(' ')) ? variant[1] : className;
}

/** Decides all that set-up will do. With `allocated`, the overrides hold a lease's connection. */
export function makePlan(
  profile: Profile,
  settings: DatabaseSettings & Pick<Settings, 'properties' | 'env' | 'projectDir'>,
  allocated = false,
): Plan {
  const properties = overrideProperties(profile.properties, settings.properties);
  const { engine, source: natural } = classify({ ...profile, properties });
  const source = allocated ? 'allocated' : sourceUnder(settings.containers, natural);
  const description = ENGINES[engine];
  const stated = readConnection(properties);
  const defaults = { ...DEFAULT_ACCOUNT, ...description.account };

  const written = stated.url?.trim() || description.defaultUrl?.(profile.database ?? defaults.database) || '';
  const adapt = source === 'container' ? containerOf(engine).adaptUrl : undefined;
  const jdbcUrl = adapt?.(written, parseJdbcUrl(written)) ?? written;
  const url = parseJdbcUrl(jdbcUrl);
  // An account is made up only for a database that we make.
  const made = source === 'container' || !stated.url ? defaults : undefined;
  const username =
    stated.username?.trim() || url.username || (stated.username === '' && source !== 'container' ? '' : made?.username);
  const password = stated.password ?? url.password ?? made?.password;
  const driverClass = stated.driverClass?.trim() || defaultDriverClass(engine, url.target, profile);
  const [address] = url.addresses;
  const connection = {
    jdbcUrl,
    host: address?.host ?? (jdbcUrl ? '' : 'localhost'),
    port: source === 'embedded' ? undefined : (address?.port ?? description.port ?? profile.container.port),
    database: url.database ?? profile.database ?? (jdbcUrl ? '' : defaults.database),
    username: username ?? '',
    password: password ?? '',
    driverClass: driverClass ?? '',
  };

  const isSqliteFile = engine === 'sqlite' && !url.inMemory && !connection.database.startsWith(':');
  if (isSqliteFile) connection.database = path.resolve(settings.projectDir, connection.database);

  const plan: Plan = {
    profile,
    engine,
    source,
    connection,
    freshFile: isSqliteFile && !stated.url,
    image: source === 'container' ? imageOf(profile, engine) : undefined,
    dependencies:
      profile.dependencies ??
      (profile.jars.length > 0 ? [] : defaultDependencies({ engine, source, profile, connection }, settings.env)),
    properties: withConnection(properties, { url: jdbcUrl || undefined, username, password, driverClass }),
    problems: [],
  };
  if (source === 'container') plan.problems.push(...containerProblems(plan, settings));
  if (profile.database && connection.database !== profile.database && !allocated) {
    const message = `"database" is not used, since the URL names ${connection.database}.`;
    plan.problems.push({ severity: 'warning', message, remedy: 'Remove one of the two.', ...profile.origin });
  }
  if (source === 'embedded' && profile.init.length > 0 && url.inMemory) {
    const remedy = "Use a file database, or the driver's own way, such as H2's INIT=RUNSCRIPT in the URL.";
    plan.problems.push({
      severity: 'error',
      message: '"init" cannot reach a database in the memory of the tests.',
      remedy,
      ...profile.origin,
    });
  }
  return plan;
}
