import { kindOf } from '../../shared/files.ts';
import type { DatabaseContext } from '../context.ts';
import type { Plan } from '../plan/plan.ts';
import { restoreServer, saveServer } from './cache.ts';
import { bestOf, type FoundBuild, installedBuilds, keptBuilds, wantedVersion } from './find-build.ts';
import { initialise, initialisedPath, type Recipe, recipeOf } from './initialise.ts';

/** All that a start needs, on this machine. */
export interface Provided {
  build: FoundBuild;
  recipe: Recipe;
  /** The data directory to copy. */
  initialised: string;
}

/** Finds the build and its data directory: in the store, else in GitHub's cache, else by downloading and making them. */
export async function provide(plan: Plan, context: DatabaseContext): Promise<Provided> {
  const { home } = context.settings;
  const [recipe, installed] = await Promise.all([recipeOf(plan, context), installedBuilds(plan, context)]);
  const onMachine = (): FoundBuild[] => [...installed, ...keptBuilds(plan, home)];
  const bestBuild = () => bestOf(onMachine(), ({ version }) => version, wantedVersion(plan))[0];
  const provided = (build: FoundBuild) => ({ build, recipe, initialised: initialisedPath(plan, build, recipe, home) });
  const fromStore = () => {
    const build = bestBuild();
    const found = build && provided(build);
    return found && kindOf(found.initialised) ? found : undefined;
  };

  const kept = fromStore();
  if (kept) return kept;
  await restoreServer(plan, recipe, context);
  const restored = fromStore();
  if (restored) return restored;

  const build: FoundBuild =
    bestBuild() ?? (await (await import('./fetch-build.ts')).fetchBuild(plan, onMachine(), context));
  await initialise(plan, build, recipe, context);
  const made = provided(build);
  const { initialised } = made;
  await saveServer(plan, recipe, build.isInstalled ? [initialised] : [build.home, initialised], context);
  return made;
}
