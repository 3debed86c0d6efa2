import path from 'node:path';
import type { Build, InitialiseRequest } from '../../engines/native.ts';
import { nativeOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { secretsOf } from '../../profiles/secrets.ts';
import { together } from '../../shared/async.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { MINUTE } from '../../shared/time.ts';
import { isPlain } from '../../sql/quoting.ts';
import type { DatabaseContext } from '../context.ts';
import { remedyFor } from './causes.ts';
import { entryName, type FoundBuild } from './find-build.ts';
import { type Instance, makeInstance, writePrivateFiles } from './instance.ts';
import { compileLocale, localeVariables, shouldCompile } from './locale.ts';
import { stopServer } from './stop.ts';
import { addToStore, initialisedIn, withWorkDirectory } from './store.ts';
import { listLocales, serverEnvironment, systemRelease, thisSystem, type User } from './system.ts';
import { loadTimeZones, TIME_ZONES_VERSION } from './time-zones.ts';
import { copyData } from './trees.ts';

const TIME_LIMIT = 10 * MINUTE;

/** What decides how a data directory begins, apart from the build. */
export type DataOptions = Pick<InitialiseRequest, 'system' | 'locales' | 'compilesLocale' | 'admin'>;

export async function dataOptionsOf(
  { connection: { username }, profile, engine }: Plan,
  { settings, signal }: DatabaseContext,
): Promise<DataOptions> {
  const isSecret = secretsOf(profile, settings.properties).some(
    (secret) => secret.includes(username) || username.includes(secret),
  );
  const admin = isPlain(username) && !isSecret ? username : nativeOf(engine).usualAdmin;
  const locales = await listLocales(settings.env, signal);
  return { system: thisSystem(), locales, compilesLocale: shouldCompile(nativeOf(engine).locale, locales), admin };
}

/** The initialisation with no path of this run in it. */
export function outlineOf({ engine }: Plan, { version, program }: Omit<Build, 'home'>, dataOptions: DataOptions) {
  const places = { build: { home: '/build', version, program }, dataDirectory: '/data', scratchDirectory: '/scratch' };
  return nativeOf(engine).initialise({ ...dataOptions, ...places, timeZones: [] });
}

/** All that decides what a build's data directory holds. One that was made otherwise is kept under another name. */
export function recipeOf(plan: Plan, build: Omit<Build, 'home'>, dataOptions: DataOptions): unknown[] {
  const { steps, files } = outlineOf(plan, build, dataOptions);
  return [steps, files, nativeOf(plan.engine).needsTimeZones && TIME_ZONES_VERSION, systemRelease()];
}

export function initialisedPath(plan: Plan, build: FoundBuild, dataOptions: DataOptions, home: string): string {
  const decisive = [recipeOf(plan, build, dataOptions), build.isInstalled && build.home];
  return path.join(initialisedIn(home), `${entryName(plan.engine, build.version)}-${digest(decisive, 12)}`);
}

async function fillDataDirectory(
  { engine }: Plan,
  instance: Instance,
  dataOptions: DataOptions,
  { settings, signal, undoLog }: DatabaseContext,
): Promise<void> {
  const { product, locale, needsTimeZones, initialise } = nativeOf(engine);
  const { build, user, dataDirectory, scratchDirectory } = instance;
  const timeZones = needsTimeZones ? await loadTimeZones() : [];
  const { steps, files = {} } = initialise({ ...dataOptions, build, dataDirectory, scratchDirectory, timeZones });
  writePrivateFiles(files, user);
  const env = { ...serverEnvironment(settings.env), ...localeVariables(locale, scratchDirectory) };
  const options = { cwd: scratchDirectory, env, signal, limit: TIME_LIMIT, undoLog, user };
  for (const { command, input } of steps) {
    const { exitCode, stdout, stderr } = await captureCommand(command, options, input);
    if (exitCode === 0) continue;
    const output = (stderr || stdout).trim().split('\n').slice(0, 20).join('\n');
    throw new Failure(`${product} ${build.version} could not make its data directory:\n${output}`, {
      remedy:
        remedyFor(stderr + stdout, exitCode) ??
        'Run "db-matrix cache clear" if the build is damaged, or use a container runtime.',
    });
  }
}

/**
 * Has the build that `getBuild` gives make a data directory, and keeps that. No account, script or test ever reaches the
 * kept one.
 */
export function initialise(
  plan: Plan,
  getBuild: (context: DatabaseContext) => Promise<FoundBuild>,
  dataOptions: DataOptions,
  context: DatabaseContext,
): Promise<FoundBuild> {
  const { locale } = nativeOf(plan.engine);
  return withWorkDirectory(context, async (directory) => {
    const compile = async (signal: AbortSignal) =>
      locale && dataOptions.compilesLocale ? compileLocale(locale, directory, { ...context, signal }) : undefined;
    // Each takes seconds.
    const [found, compiled] = await together(context.signal, (signal) => [
      getBuild({ ...context, signal }),
      compile(signal),
    ]);
    const copyLocale = async (parent: string, owner?: User) => {
      if (compiled) await copyData(compiled, path.join(parent, path.basename(compiled)), owner);
    };

    const instance = await makeInstance(plan, found, context);
    const { user, dataDirectory, scratchDirectory } = instance;
    await copyLocale(scratchDirectory, user);
    await fillDataDirectory(plan, instance, dataOptions, context);

    const kept = path.join(directory, 'data');
    await copyData(dataDirectory, kept, user && { uid: 0, gid: 0 });
    await copyLocale(kept);
    await addToStore(kept, initialisedPath(plan, found, dataOptions, context.settings.home));
    await stopServer(instance.step, context.signal);
    await instance.recorded.forget();
    return found;
  });
}
