import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { Drivers } from '../artifacts/resolve.ts';
import { adoNetString } from '../databases/connection-strings/ado-net.ts';
import { goDsn } from '../databases/connection-strings/go.ts';
import { databaseUrl, engineUrl } from '../databases/connection-strings/url.ts';
import type { Database } from '../databases/context.ts';
import type { Properties } from '../profiles/profile.ts';
import { writeAtomically } from '../shared/files.ts';
import { formatProperties } from '../shared/formats/properties.ts';
import { glob } from '../shared/glob.ts';
import { expandOutputs, type Outputs } from '../shared/outputs.ts';

const PROPERTIES_FILE = 'hibernate.properties';

/** A profile as the tests get it. */
export interface Staged {
  outputs: Outputs;
  properties: Properties;
  /** The profile's own variables. */
  env: Record<string, string>;
  buildProperties: Properties;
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

/** Writes the resources, with the merged properties file among them, below the private `directory`. */
export async function stage({ plan, container }: Database, drivers: Drivers, directory: string): Promise<Staged> {
  const { profile, connection } = plan;
  const resources = path.join(directory, 'resources');
  const outputs: Outputs = {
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
    source: plan.source,
    'container-id': container?.id ?? container?.name ?? '',
    'cache-hit': String(drivers.cacheHit),
  };
  const properties = expandOutputs(plan.properties, outputs);
  await copyResources(profile.resourcesDir, resources);
  await writeAtomically(outputs['properties-file'], formatProperties(properties), 0o600);
  return {
    outputs,
    properties,
    env: expandOutputs(profile.env, outputs),
    buildProperties: expandOutputs(profile.buildProperties ?? {}, outputs),
  };
}
