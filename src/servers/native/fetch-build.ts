import path from 'node:path';
import { isSafeSegment } from '../../artifacts/coordinates.ts';
import { isSnapshot } from '../../artifacts/maven/versions.ts';
import type { Catalogue } from '../../artifacts/servers/catalogue.ts';
import { mavenCatalogue } from '../../artifacts/servers/maven.ts';
import { npmCatalogue } from '../../artifacts/servers/npm.ts';
import { unpackBuild } from '../../artifacts/servers/unpack.ts';
import type { Build } from '../../engines/native.ts';
import { nativeOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { Failure, isDiskError, messageOf } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import type { DatabaseContext } from '../context.ts';
import { bestOf, buildAt, entryName, newestFirst, wantedVersion } from './find-build.ts';
import { addToStore, buildsIn, discard, withWorkDirectory } from './store.ts';
import { systemName, thisSystem } from './system.ts';

/** A mirror may list a version that it does not serve. */
const VERSIONS_TO_TRY = 3;

/** The user's Maven repositories, or with none, their npm. */
async function openCatalogue({ engine, profile }: Plan, context: DatabaseContext): Promise<Catalogue | undefined> {
  const { settings, log, signal, undoLog } = context;
  const { artifact, npmPackage } = nativeOf(engine);
  const [coordinate, packageName] = [artifact?.(thisSystem()), npmPackage?.(thisSystem())];
  if (!coordinate) return undefined;
  const sources = await context.findSources(profile.repositories);
  if (sources.remotes.length === 0 && packageName && findCommand('npm', settings.env)) {
    return npmCatalogue(packageName, { cwd: settings.projectDir, env: settings.env, signal, undoLog }, log);
  }
  return mavenCatalogue(coordinate, sources, settings.env, log, signal);
}

/** The newest of each series, since there are hundreds. */
function listOf(versions: string[]): string {
  const series = new Map<string, string>();
  for (const version of versions.toSorted(newestFirst)) {
    const name = version.split('.', 2).join('.');
    const major = name.replace(/\..*/, '');
    const key = versions.length > 20 && major !== '9' ? major : name;
    if (!series.has(key)) series.set(key, version.replace(/-.*/, ''));
  }
  return [...series.values()].join(', ');
}

function noBuild(plan: Plan, onMachine: Build[], catalogue: Catalogue | undefined, listed: string[]): Failure {
  const { product, hasEveryVersion, whyNoArtifact } = nativeOf(plan.engine);
  const noDownload = whyNoArtifact?.(thisSystem()) ?? 'None can be downloaded for this system.';
  const there = [
    catalogue ? `In ${catalogue.name}: ${listOf(listed) || 'none'}.` : noDownload,
    `On this machine: ${listOf(onMachine.map(({ version }) => version)) || 'none'}.`,
  ];
  const { numbers } = wantedVersion(plan);
  const install = hasEveryVersion ? '' : ` install ${product} ${numbers},`;
  return new Failure(`There is no native ${product} ${numbers} for ${systemName(thisSystem())}. ${there.join(' ')}`, {
    ...plan.profile.origin,
    remedy: `Set "version" to one that there is,${install} or use a container runtime.`,
  });
}

async function download(
  { engine }: Plan,
  version: string,
  catalogue: Catalogue,
  context: DatabaseContext,
): Promise<Build> {
  const { settings, signal, undoLog } = context;
  const description = nativeOf(engine);
  const home = path.join(buildsIn(settings.home), entryName(engine, version));
  return withWorkDirectory(context, async (directory) => {
    const archive = await catalogue.download(version, directory);
    const unpacked = path.join(directory, 'unpacked');
    try {
      await unpackBuild(archive, unpacked, description.unneeded, { env: settings.env, signal, undoLog });
      const build = buildAt(unpacked, version, description);
      if (!build) throw new Error('it holds no server');
      // It would have been found, had it not lost its server.
      if (kindOf(home) && !buildAt(home, version, description)) await discard(home, context);
      await addToStore(unpacked, home);
      return { ...build, home };
    } catch (error) {
      signal.throwIfAborted();
      // Another version would fare no better.
      if (isDiskError(error)) throw error;
      throw new Failure(`Version ${version} of ${catalogue.name} cannot be unpacked: ${messageOf(error)}.`, {
        remedy: 'Check the repository.',
      });
    }
  });
}

/** A repository that keeps no list can still be asked for one exact version. */
async function listVersions(plan: Plan, catalogue: Catalogue): Promise<string[]> {
  const { numbers } = wantedVersion(plan);
  const listed = await catalogue.versions().catch((error) => {
    if (!(error instanceof Failure) || !plan.profile.version || !numbers.includes('.')) throw error;
    return [numbers.replace(/^\d+\.\d+$/, '$&.0')];
  });
  return [...new Set(listed)].filter((version) => isSafeSegment(version) && !isSnapshot(version));
}

/** Downloads the wanted build into the store. `onMachine` are those of other versions, for the message if it fails. */
export async function fetchBuild(plan: Plan, onMachine: Build[], context: DatabaseContext): Promise<Build> {
  const catalogue = await openCatalogue(plan, context);
  if (!catalogue) throw noBuild(plan, onMachine, undefined, []);
  try {
    const listed = await listVersions(plan, catalogue);
    let firstFailure: unknown;
    for (const version of bestOf(listed, String, wantedVersion(plan)).slice(0, VERSIONS_TO_TRY)) {
      try {
        return await download(plan, version, catalogue, context);
      } catch (error) {
        if (!(error instanceof Failure) || context.signal.aborted) throw error;
        context.log.info(`Version ${version} cannot be had: ${error.message.replace(/\s*\n\s*/g, ' ')}`);
        firstFailure ??= error;
      }
    }
    throw firstFailure ?? noBuild(plan, onMachine, catalogue, listed);
  } finally {
    catalogue.close();
  }
}
