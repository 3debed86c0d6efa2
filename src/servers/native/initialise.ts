import path from 'node:path';
import type { Build, InitialiseRequest } from '../../engines/native.ts';
import { nativeOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { secretsOf } from '../../profiles/secrets.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { MINUTE } from '../../shared/time.ts';
import { isPlain } from '../../sql/quoting.ts';
import type { DatabaseContext } from '../context.ts';
import { remedyFor } from './causes.ts';
import { entryName, type FoundBuild } from './find-build.ts';
import { makeInstance, writePrivateFiles } from './instance.ts';
import { stopServer } from './stop.ts';
import { addToStore, initialisedIn, withWorkDirectory } from './store.ts';
import { listLocales, serverEnvironment, systemRelease, thisSystem } from './system.ts';
import { copyData } from './trees.ts';

const TIME_LIMIT = 10 * MINUTE;

/** What decides how a data directory begins, apart from the build. */
export type DataOptions = Pick<InitialiseRequest, 'system' | 'locales' | 'admin'>;

export async function dataOptionsOf(
  { connection: { username }, profile, engine }: Plan,
  { settings, signal }: DatabaseContext,
): Promise<DataOptions> {
  const isSecret = secretsOf(profile, settings.properties).some(
    (secret) => secret.includes(username) || username.includes(secret),
  );
  const admin = isPlain(username) && !isSecret ? username : nativeOf(engine).usualAdmin;
  return { system: thisSystem(), locales: await listLocales(settings.env, signal), admin };
}

/** The initialisation with no path of this run in it. */
export function outlineOf({ engine }: Plan, { version, program }: Omit<Build, 'home'>, dataOptions: DataOptions) {
  const places = { build: { home: '/build', version, program }, dataDirectory: '/data', scratchDirectory: '/scratch' };
  return nativeOf(engine).initialise({ ...dataOptions, ...places });
}

export function initialisedPath(plan: Plan, build: FoundBuild, dataOptions: DataOptions, home: string): string {
  const decisive = [outlineOf(plan, build, dataOptions).command, systemRelease(), build.isInstalled && build.home];
  return path.join(initialisedIn(home), `${entryName(plan.engine, build.version)}-${digest(decisive, 12)}`);
}

/** Has the server make a data directory, and keeps that. No account, script or test ever reaches the kept one. */
export async function initialise(
  plan: Plan,
  found: FoundBuild,
  dataOptions: DataOptions,
  context: DatabaseContext,
): Promise<void> {
  const { settings, signal, undoLog } = context;
  const { product } = nativeOf(plan.engine);
  const instance = await makeInstance(plan, found, context);
  const { build, user, dataDirectory, scratchDirectory } = instance;
  const { command, files = {} } = nativeOf(plan.engine).initialise({
    ...dataOptions,
    build,
    dataDirectory,
    scratchDirectory,
  });
  writePrivateFiles(files, user);
  const options = {
    cwd: scratchDirectory,
    env: serverEnvironment(settings.env),
    signal,
    limit: TIME_LIMIT,
    undoLog,
    user,
  };
  const { exitCode, stdout, stderr } = await captureCommand(command, options);
  if (exitCode !== 0) {
    const output = (stderr || stdout).trim().split('\n').slice(0, 20).join('\n');
    throw new Failure(`${product} ${found.version} could not make its data directory:\n${output}`, {
      remedy:
        remedyFor(stderr + stdout, exitCode) ??
        'Run "db-matrix cache clear" if the build is damaged, or use a container runtime.',
    });
  }
  await withWorkDirectory(context, async (directory) => {
    await copyData(dataDirectory, path.join(directory, 'data'), user && { uid: 0, gid: 0 });
    await addToStore(path.join(directory, 'data'), initialisedPath(plan, found, dataOptions, settings.home));
  });
  await stopServer(instance.step, signal);
  await instance.recorded.forget();
}
