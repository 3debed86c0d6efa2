import { ENGINES, nativeOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { kindOf } from '../../shared/files/fs.ts';
import type { DatabaseContext } from '../context.ts';
import { restoreServer, saveServer } from './cache.ts';
import { bestOf, type FoundBuild, installedBuilds, keptBuilds, wantedVersion } from './find-build.ts';
import { type DataOptions, dataOptionsOf, initialise, initialisedPath } from './initialise.ts';
import { discard, isDamaged } from './store.ts';

/** All that a start needs, on this machine. */
export interface Provided {
  build: FoundBuild;
  dataOptions: DataOptions;
  /** The data directory to copy. */
  initialised: string;
}

/** Finds the build and its data directory: in the store, else in GitHub's cache, else by downloading and making them. */
async function provideBuild(plan: Plan, context: DatabaseContext, chosen?: FoundBuild): Promise<Provided> {
  const { home } = context.settings;
  const [dataOptions, installed] = await Promise.all([
    dataOptionsOf(plan, context),
    nativeOf(plan.engine).hasEveryVersion ? [] : installedBuilds(plan, context),
  ]);
  const onMachine = (): FoundBuild[] => [...installed, ...keptBuilds(plan, home)];
  const bestBuild = () => chosen ?? bestOf(onMachine(), ({ version }) => version, wantedVersion(plan))[0];
  const provided = (build: FoundBuild) => ({
    build,
    dataOptions,
    initialised: initialisedPath(plan, build, dataOptions, home),
  });
  const fromStore = async (): Promise<Provided | undefined> => {
    const build = bestBuild();
    if (!build) return undefined;
    const found = provided(build);
    const entries = [...(build.isInstalled ? [] : [build.home]), found.initialised].filter((entry) => kindOf(entry));
    const damaged = entries.filter(isDamaged);
    for (const entry of damaged) await discard(entry, context);
    return damaged.length === 0 && kindOf(found.initialised) ? found : undefined;
  };

  const kept = await fromStore();
  if (kept) return kept;
  await restoreServer(plan, dataOptions, context);
  const restored = await fromStore();
  if (restored) return restored;

  const getBuild = async (within: DatabaseContext): Promise<FoundBuild> =>
    bestBuild() ?? (await import('./fetch-build.ts')).fetchBuild(plan, onMachine(), within);
  const build = await initialise(plan, getBuild, dataOptions, context);
  const made = provided(build);
  const { initialised } = made;
  await saveServer(plan, dataOptions, build.isInstalled ? [initialised] : [build.home, initialised], context);
  return made;
}

/** As `provideBuild`, with a build that has the profile's extensions. */
export async function provide(plan: Plan, context: DatabaseContext): Promise<Provided> {
  const { extensions } = ENGINES[plan.engine];
  const unusual = (plan.profile.extensions ?? []).filter((name) => !extensions?.native.isUsual(name));
  if (!extensions || unusual.length === 0) return provideBuild(plan, context);
  const extended = await (await import('./extensions.ts')).extendedBuild(plan, extensions, unusual, context);
  // The entry of GitHub's cache is the usual build's.
  if ('installed' in extended) return provideBuild(plan, { ...context, cache: undefined }, extended.installed);
  const usual = await provideBuild(plan, context);
  return { ...usual, build: await extended.addTo(usual.build) };
}
