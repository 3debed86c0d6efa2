import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { CONNECTING_CLASSES } from '../../engines/redirect.ts';
import { ENGINE_NAMES, ENGINES } from '../../engines/registry.ts';
import { copyResources, type Staged } from '../../handoff/stage.ts';
import { isInMemory, type Plan } from '../../plan/plan.ts';
import { providerOf } from '../../servers/providers.ts';
import { mayCountWork } from '../../servers/work-counter.ts';
import { JVM_HELPER } from '../../shared/assets.ts';
import { writeAtomically } from '../../shared/files/fs.ts';
import { formatProperties } from '../../shared/formats/properties.ts';
import type { Settings } from '../../shared/settings.ts';
import type { UndoLog } from '../../shared/undo-log.ts';
import type { OverlaysUndo } from './overlays.ts';
import { writeWorkers } from './workers.ts';

/**
 * Whether a jar is a driver, and not a library that one depends on. A driver may come in several jars of one group,
 * as Derby does; and the first jar is one even if its coordinates have been relocated.
 */
function isDriver(jar: string, index: number, { dependencies, profile }: Plan): boolean {
  const groupDirectory = path.resolve(jar, '../../..');
  const isOfGroup = (group: string) => groupDirectory.endsWith(path.join(path.sep, ...group.split('.')));
  const isNamed = (artifact: string) => path.basename(jar).startsWith(artifact);
  return (
    index === 0 ||
    profile.jars.includes(jar) ||
    dependencies.some(({ group, artifact }) => (group && isOfGroup(group)) || isNamed(artifact))
  );
}

/** Whether a framework may drop and make tables: the database is for the tests alone, and nothing has filled it. */
function mayCreateSchema(plan: Plan, settings: Settings): boolean {
  const isPrepared = plan.profile.init.length > 0 || !!plan.migrate || !!plan.profile.hooks.before;
  return !isPrepared && providerOf(plan).isDisposable(plan, settings);
}

function takesAnyEmbeddedVersion(plan: Plan): boolean {
  const { version, dependencies, jars } = plan.profile;
  return isInMemory(plan) && !version && !dependencies && jars.length === 0;
}

function foreignDialects({ engine }: Plan): string {
  const others = ENGINE_NAMES.filter((name) => name !== engine);
  return others.flatMap((name) => ENGINES[name].dialect?.source ?? []).join('|');
}

function enginesByClass(): Record<string, string> {
  const pairs = ENGINE_NAMES.flatMap((engine) => ENGINES[engine].openedClasses?.map((name) => [name, engine]) ?? []);
  return Object.fromEntries(pairs);
}

function schemesByClass(): Record<string, string> {
  const pairs = Object.entries(CONNECTING_CLASSES).flatMap(([scheme, classes]) =>
    classes.map((name) => [name.replaceAll('.', '/'), scheme]),
  );
  return Object.fromEntries(pairs);
}

/** On its own engine in memory, a test's database is as good as the profile's, and keeps its options and its name. */
function redirectedSchemes(plan: Plan): string[] {
  return (plan.profile.redirect ?? []).filter((scheme) => scheme !== plan.engine || !isInMemory(plan));
}

/** How to turn the JDBC URL into R2DBC's. Empty where there is no driver for it. */
function r2dbcOf({ engine, connection }: Plan): Record<string, string> {
  const { r2dbc, tls } = ENGINES[engine];
  const [start] = r2dbc?.url.exec(parseJdbcUrl(connection.jdbcUrl).target) ?? [];
  if (!r2dbc || !start) return {};
  return {
    r2dbcDriver: r2dbc.driver,
    jdbcStart: `jdbc:${start}`,
    r2dbcStart: `r2dbc:${r2dbc.start ?? start}`,
    r2dbcEnd: tls && connection.caFile ? `?${tls.r2dbcQuery(connection.caFile)}` : '',
  };
}

/** One pattern for all engines, since a project's own URL may be any one's. */
function urlsOfAnyEngine(fact: 'embeddedInSpring' | 'goesWhenClosed'): string {
  return ENGINE_NAMES.flatMap((name) => ENGINES[name].jvm?.[fact]?.source ?? []).join('|');
}

function factsOf({ engine }: Plan): Record<string, string> {
  const { jvm = {}, dropsQuery = '' } = ENGINES[engine];
  return {
    hibernateDialect: jvm.hibernateDialect ?? '',
    flywayModule: jvm.flywayModule ?? '',
    quarkusKind: jvm.quarkusKind ?? '',
    micronautDialect: jvm.micronautDialect ?? '',
    takesWholeScript: String(!!jvm.takesWholeScript),
    embeddedInSpring: urlsOfAnyEngine('embeddedInSpring'),
    goesWhenClosed: urlsOfAnyEngine('goesWhenClosed'),
    dropsQuery,
  };
}

/** Writes the directory that `Profile.java` reads, and gives its path. */
export async function writeJvmProfile(
  plan: Plan,
  staged: Staged,
  settings: Settings,
  { id, directory, undoLog }: { id: string; directory: string; undoLog: UndoLog<OverlaysUndo> },
): Promise<string> {
  const profileDirectory = path.join(directory, 'handoff');
  const overlays = path.join(settings.home, 'state', 'overlays');
  await undoLog.record({ kind: 'overlays', directory: overlays, owner: id });
  await mkdir(overlays, { recursive: true, mode: 0o700 });
  await copyResources(staged.outputs['resources-dir'], path.join(profileDirectory, 'resources'));

  const jars = staged.outputs.classpath.split(path.delimiter).filter(Boolean);
  const drivers = jars.filter((jar, index) => isDriver(jar, index, plan));
  const description = {
    id,
    profile: plan.profile.name,
    engine: plan.engine,
    root: settings.root,
    classpath: drivers.join(path.delimiter),
    libraries: jars.filter((jar) => !drivers.includes(jar)).join(path.delimiter),
    properties: staged.outputs['properties-file'],
    jar: JVM_HELPER,
    overlays,
    freshUrl: staged.freshUrl ?? '',
    mayCreateSchema: String(mayCreateSchema(plan, settings)),
    takesAnyEmbeddedVersion: String(takesAnyEmbeddedVersion(plan)),
    redirect: redirectedSchemes(plan).join(','),
    ...r2dbcOf(plan),
    ...factsOf(plan),
    foreignDialects: foreignDialects(plan),
    ownWorkQuery: mayCountWork(plan) ? (ENGINES[plan.engine].meter?.ownWorkQuery ?? '') : '',
  };
  const files = {
    handoff: description,
    variables: staged.env,
    build: staged.buildProperties,
    engines: enginesByClass(),
    drivers: schemesByClass(),
  };
  for (const [name, values] of Object.entries(files)) {
    await writeAtomically(path.join(profileDirectory, `${name}.properties`), formatProperties(values), 0o600);
  }
  await writeWorkers(profileDirectory, staged);
  return profileDirectory;
}
