import path from 'node:path';
import { type Dependency, formatDependency, requireDependency } from '../artifacts/coordinates.ts';
import type { Account } from '../engines/container.ts';
import { coordinatesFor, defaultDriver } from '../engines/drivers.ts';
import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { containerOf, ENGINES, type EngineName } from '../engines/registry.ts';
import { overrideProperties, readConnection, withConnection } from '../profiles/connection-keys.ts';
import type { Profile, Properties } from '../profiles/profile.ts';
import { problemsOf } from '../shared/errors/errors.ts';
import { javaVersion, majorOf } from '../shared/processes/java.ts';
import type { DatabaseSettings, Environment, Settings } from '../shared/settings.ts';
import type { Login } from '../sql/connection.ts';
import { givenAccount, givenPassword } from './account.ts';
import { planProblems } from './checks.ts';
import { classify, ownSourceOf } from './classify.ts';
import { defaultAccount } from './compose.ts';
import { readContainer } from './container-options.ts';
import { extensionImage } from './extensions.ts';
import { nativeModeOf } from './native.ts';
import { isOwnServer, type Plan, type PlanProblem, type Source } from './plan.ts';

const DEFAULT_ACCOUNT: Account = { username: 'app', password: 'app', database: 'app' };

/** The source that the inputs make of the one that the profile alone has. */
function sourceUnder(settings: DatabaseSettings, profile: Profile, source: Source): Source {
  const { containers } = settings;
  const isOurs = isOwnServer(source) || (source === 'external' && containers === 'always');
  if (!isOurs) return source;
  if (nativeModeOf(profile, settings) === 'always') return 'native';
  return containers === 'never' ? 'external' : ownSourceOf(profile);
}

function imageOf(profile: Profile, engine: EngineName, source: Source): string | undefined {
  if (source === 'compose') return profile.compose?.server.image;
  if (source !== 'container') return undefined;
  const { image, version } = profile;
  const description = containerOf(engine);
  const chosen = version ?? description.version;
  if (!chosen) return image;
  if (!image) return extensionImage(profile, engine).image ?? description.images?.of(chosen);
  // A tag's "v" is the template's to write.
  return image.replace(/(v?)\$\{version\}/g, (_, v: string) => v + (v ? chosen.replace(/^v/, '') : chosen));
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

/** The profile with its container's options read. If they cannot be, it is the profile as it is, and a problem. */
function withContainerRead(profile: Profile, problems: PlanProblem[]): Profile {
  try {
    return { ...profile, container: readContainer(profile) };
  } catch (error) {
    problems.push(...problemsOf(error).map((problem) => ({ ...problem, ...profile.origin, isInProfile: true })));
    return profile;
  }
}

/** What the properties state comes first, then the URL, the image's own variables, and last the engine's defaults. */
function loginOf(
  { profile, engine, source, image }: Pick<Plan, 'profile' | 'engine' | 'source' | 'image'>,
  properties: Properties,
) {
  const description = ENGINES[engine];
  const { accountVariables, adaptUrl } = containerOf(engine);
  const isOurs = isOwnServer(source);
  const stated = readConnection(properties);
  const ofService = profile.compose && defaultAccount(profile.compose.server, engine, DEFAULT_ACCOUNT.database);
  const given = ofService ?? givenAccount(profile.container.env, accountVariables);
  // A service's account is its own to make, so no password is made up for it.
  const defaults = ofService ? { ...ofService, password: '' } : { ...DEFAULT_ACCOUNT, ...description.account };

  // No account is made in a companion that we cannot log in to.
  const hasAccount = !profile.isOnlyCompanion || !!stated.url || !!description.defaultUrl;
  const database = profile.database ?? given.database ?? (hasAccount ? defaults.database : '');
  const written = stated.url?.trim() || description.defaultUrl?.(database) || '';
  const jdbcUrl = isOurs && adaptUrl ? adaptUrl(written, parseJdbcUrl(written), image ?? '') : written;
  const url = parseJdbcUrl(jdbcUrl);

  let username = stated.username?.trim() || url.username;
  let password = stated.password ?? url.password;
  if (stated.username === '' && !isOurs) username ||= '';
  // An account is made up only for a database that we make.
  if (hasAccount && (isOurs || !stated.url)) {
    username ??= given.username ?? defaults.username;
    password ??= givenPassword(username, given, accountVariables) ?? defaults.password;
  }
  const driverClass = stated.driverClass?.trim() || defaultDriverClass(engine, url.target, profile);
  const [address] = url.addresses;
  const ownPort = profile.container.port ?? profile.compose?.server.port;
  const connection: Login = {
    jdbcUrl,
    host: address?.host ?? (jdbcUrl ? '' : 'localhost'),
    port: source === 'embedded' ? undefined : (address?.port ?? description.port ?? ownPort),
    database: url.database ?? profile.database ?? (jdbcUrl ? '' : database),
    username: username ?? '',
    password: password ?? '',
    driverClass: driverClass ?? '',
  };
  return {
    connection,
    properties: withConnection(properties, { url: jdbcUrl || undefined, username, password, driverClass }),
  };
}

/** Decides all that set-up will do. With `allocated`, the overrides hold a lease's connection. */
export function makePlan(
  written: Profile,
  settings: DatabaseSettings & Pick<Settings, 'properties' | 'env' | 'projectDir'>,
  allocated = false,
): Plan {
  const overridden = overrideProperties(written.properties, settings.properties);
  const { engine, source: natural } = classify({ ...written, properties: overridden });
  const source = allocated ? 'allocated' : sourceUnder(settings, written, natural);
  const problems: PlanProblem[] = [];
  const profile = withContainerRead(written, source === 'container' ? problems : []);
  const image = imageOf(profile, engine, source);
  const { connection, properties } = loginOf({ profile, engine, source, image }, overridden);

  const isOneFile =
    !!ENGINES[engine].urlOfFile && !parseJdbcUrl(connection.jdbcUrl).inMemory && !connection.database.startsWith(':');
  if (isOneFile) connection.database = path.resolve(settings.projectDir, connection.database);
  const freshFile = isOneFile && !readConnection(overridden).url;
  const dependencies =
    profile.dependencies ??
    (profile.jars.length > 0 ? [] : defaultDependencies({ engine, source, profile, connection }, settings.env));

  const workers = (profile.workers ?? settings.workers) || undefined;
  const migrate = (profile.migrate ?? settings.migrate) || undefined;

  const plan: Plan = {
    profile,
    engine,
    source,
    connection,
    freshFile,
    workers,
    migrate,
    image,
    dependencies,
    properties,
    problems,
  };
  problems.push(...planProblems(plan, settings));
  return plan;
}
