import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { Drivers } from '../artifacts/resolve.ts';
import { adoNetString, databaseUrl, engineUrl, goDsn } from '../plan/connection-strings.ts';
import { workerPlans } from '../plan/copies.ts';
import { type CompanionOutputs, expandCompanions } from '../profiles/companions.ts';
import type { Properties } from '../profiles/profile.ts';
import type { Database } from '../servers/context.ts';
import { writeAtomically } from '../shared/files/fs.ts';
import { glob } from '../shared/files/glob.ts';
import { formatProperties } from '../shared/formats/properties.ts';
import { expandOutputs, type Outputs } from '../shared/outputs.ts';
import { clientToolsIn } from './client-tools.ts';
import { withServices } from './services.ts';

const PROPERTIES_FILE = 'hibernate.properties';

/** One database as the tests get it. */
export interface StagedConnection {
  outputs: Outputs;
  properties: Properties;
  /** The profile's own variables. */
  env: Record<string, string>;
  buildProperties: Properties;
}

/** A profile as the tests get it. */
export interface Staged extends StagedConnection {
  workers?: StagedConnection[];
  /** Where a test asks for a copy of its own. */
  freshUrl?: string;
  /** The directories that come first on the PATH: the profile's own, then those of its companions. */
  clientTools?: string[];
  companions?: CompanionOutputs;
}

/** What a profile's companions add to it. */
export interface FromCompanions {
  outputs: CompanionOutputs;
  env: Record<string, string>;
  clientTools?: string[];
}

/** Copies a profile's resources, except its properties file. */
export async function copyResources(from: string | undefined, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const file of from ? await glob(from, ['**', `!${PROPERTIES_FILE}`]) : []) {
    const copy = path.join(to, path.relative(from ?? '', file));
    await mkdir(path.dirname(copy), { recursive: true });
    await copyFile(file, copy);
  }
}

export function outputsOf({ plan, container }: Database, drivers: Drivers, resources: string): Outputs {
  const { profile, connection } = plan;
  return {
    profile: profile.name,
    engine: plan.engine,
    'jdbc-url': connection.jdbcUrl,
    url: databaseUrl(plan),
    'engine-url': engineUrl(plan),
    'go-dsn': goDsn(plan),
    'ado-net': adoNetString(plan),
    host: connection.host,
    port: String(connection.port ?? ''),
    database: connection.database,
    username: connection.username,
    password: connection.password,
    'driver-class': connection.driverClass,
    classpath: drivers.classpath.join(path.delimiter),
    'properties-file': path.join(resources, PROPERTIES_FILE),
    'resources-dir': resources,
    'ca-file': connection.caFile ?? '',
    source: plan.source,
    'container-id': container?.id ?? container?.name ?? '',
    'cache-hit': String(drivers.cacheHit),
  };
}

function connectionOf(database: Database, drivers: Drivers, resources: string, from: FromCompanions): StagedConnection {
  const { profile, properties } = withServices(database.plan, (plan) => outputsOf({ plan }, drivers, resources));
  const outputs = outputsOf(database, drivers, resources);
  const expand = (texts: Record<string, string>) =>
    Object.fromEntries(
      Object.entries(expandOutputs(texts, outputs)).map(([key, text]) => [key, expandCompanions(text, from.outputs)]),
    );
  return {
    outputs,
    properties: expand(properties),
    env: { ...from.env, ...expand(profile.env) },
    buildProperties: expand(profile.buildProperties ?? {}),
  };
}

/** Writes the resources, with the merged properties file among them, below the private `directory`. */
export async function stage(
  database: Database,
  drivers: Drivers,
  directory: string,
  from: FromCompanions = { outputs: {}, env: {} },
): Promise<Staged> {
  const resources = path.join(directory, 'resources');
  const staged = connectionOf(database, drivers, resources, from);
  await copyResources(database.plan.profile.resourcesDir, resources);
  await writeAtomically(staged.outputs['properties-file'], formatProperties(staged.properties), 0o600);
  const workers = workerPlans(database.plan).map((plan) =>
    connectionOf({ ...database, plan }, drivers, resources, from),
  );
  const clientTools = [clientToolsIn(directory, database.plan) ?? [], from.clientTools ?? []].flat();
  return { ...staged, workers, companions: from.outputs, clientTools };
}

/** The URLs that lead to a profile's databases, its own variables' among them. */
export function urlsOf(staged: Staged): string[] {
  const companions = Object.values(staged.companions ?? {}).map((outputs) => ({ outputs, env: staged.env }));
  const urls = [staged, ...(staged.workers ?? []), ...companions].flatMap(({ outputs, env }) => {
    const address = outputs.port ? `:${outputs.port}` : outputs.database;
    const inVariables = Object.values(env).flatMap((value) => value.split(/[\s,]+/));
    const own = inVariables.filter((value) => address && value.includes(address));
    return [outputs.url, outputs['engine-url'], outputs['jdbc-url'], outputs['go-dsn'], ...own];
  });
  return [...new Set(urls.filter((url) => /:\/|^jdbc:|@tcp\(/.test(url)))];
}

/** The variables that lead to the profile's other databases. */
export function copyVariables({ workers = [], freshUrl }: Staged): Record<string, string> {
  const variables: Record<string, string> = {};
  if (freshUrl) variables.DB_FRESH_URL = freshUrl;
  if (workers.length > 0) variables.DB_WORKERS = String(workers.length);
  for (const [index, { outputs }] of workers.entries()) {
    variables[`DATABASE_URL_${index + 1}`] = outputs.url;
    variables[`DB_JDBC_URL_${index + 1}`] = outputs['jdbc-url'];
  }
  return variables;
}

/** The CAs of the profile's server and of its companions'. */
export function caFilesOf({ outputs, companions = {} }: Staged): string[] {
  return [outputs, ...Object.values(companions)].map((each) => each['ca-file']).filter(Boolean);
}
