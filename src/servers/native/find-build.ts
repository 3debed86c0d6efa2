import { readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { compareVersions } from '../../artifacts/maven/versions.ts';
import type { Build, InstalledHomes, NativeDescription } from '../../engines/native.ts';
import { containerOf, nativeOf } from '../../engines/registry.ts';
import { bareVersion } from '../../engines/shared.ts';
import type { Plan } from '../../plan/plan.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { findCommand, homeOf } from '../../shared/processes/tools.ts';
import type { Environment } from '../../shared/settings.ts';
import { SECOND } from '../../shared/time.ts';
import type { DatabaseContext } from '../context.ts';
import { buildsIn } from './store.ts';
import { serverEnvironment, systemName, thisSystem } from './system.ts';

export interface FoundBuild extends Build {
  /** It is the machine's own, and not in our store. */
  isInstalled?: boolean;
}

/** The numbers that a build's version must begin with. Without `isStrict`, another will do if there is none. */
export interface WantedVersion {
  numbers: string;
  isStrict: boolean;
}

const namesIn = (directory: string) => (kindOf(directory) === 'directory' ? readdirSync(directory) : []);

export function wantedVersion({ engine, profile }: Plan): WantedVersion {
  const version = bareVersion(profile.version ?? containerOf(engine).version ?? '');
  const isStrict = !!profile.version || !!nativeOf(engine).hasEveryVersion;
  // What follows a hyphen, as in 18-alpine, is about the image. So is a tag with no number, such as alpine or latest.
  return { numbers: /^\d/.test(version) ? version.replace(/-.*/, '') : '', isStrict };
}

export function isVersion(version: string, numbers: string): boolean {
  return numbers === '' || `${version.replace(/-.*/, '')}.`.startsWith(`${numbers}.`);
}

export function newestFirst(a: string, b: string): number {
  return compareVersions(b, a);
}

export function entryName(engine: string, version: string): string {
  return `${engine}-${version}-${systemName(thisSystem())}`;
}

/** The build in a directory of the store, if its server is there. */
export function buildAt(home: string, version: string, { programs }: NativeDescription): Build | undefined {
  const names = programs.flatMap((name) => [`bin/${name}`, `bin/${name}.exe`]);
  const program = names.find((name) => kindOf(path.join(home, name)));
  return program ? { home, version, program } : undefined;
}

export function keptBuilds({ engine }: Plan, home: string): Build[] {
  const [before = '', after = ''] = entryName(engine, '*').split('*');
  const names = namesIn(buildsIn(home)).filter((name) => name.startsWith(before) && name.endsWith(after));
  const versionOf = (name: string) => name.slice(before.length, -after.length);
  return names.flatMap((name) => buildAt(path.join(buildsIn(home), name), versionOf(name), nativeOf(engine)) ?? []);
}

/** The PATH, and where packages put programs that are not on it. */
export function programDirectories({ installedHomes }: NativeDescription, env: Environment): string[] {
  const binsIn = ({ parent, name }: InstalledHomes) =>
    namesIn(parent)
      .filter((each) => name.test(each))
      .map((each) => path.join(parent, each, 'bin'));
  const onPath = (env.PATH ?? env.Path ?? '').split(path.delimiter);
  return [...onPath, '/usr/sbin', '/usr/libexec', ...(installedHomes?.(env) ?? []).flatMap(binsIn)];
}

/** What a program of the machine's prints. Nothing, if it cannot be run. */
export async function outputOf(command: string[], { settings, signal }: DatabaseContext): Promise<string> {
  const options = { env: serverEnvironment(settings.env), signal, limit: 20 * SECOND };
  const answer = await captureCommand(command, options).catch(() => signal.throwIfAborted());
  return answer?.stdout ?? '';
}

export async function installedBuilds({ engine }: Plan, context: DatabaseContext): Promise<FoundBuild[]> {
  const { programs, installedVersion, versionArguments = ['--version'] } = nativeOf(engine);
  if (!installedVersion) return [];
  const found = programDirectories(nativeOf(engine), context.settings.env).flatMap((PATH) =>
    programs.flatMap((name) => findCommand(name, { PATH }) ?? []),
  );
  const builds: FoundBuild[] = [];
  for (const file of new Set(found.map((each) => realpathSync(each)))) {
    const version = installedVersion(await outputOf([file, ...versionArguments], context));
    if (version)
      builds.push({ home: homeOf(file), program: path.relative(homeOf(file), file), version, isInstalled: true });
  }
  return builds;
}

/** The newest of the wanted version; or else, if another will do, the newest of all. */
export function bestOf<T>(all: T[], versionOf: (each: T) => string, { numbers, isStrict }: WantedVersion): T[] {
  const sorted = all.toSorted((a, b) => newestFirst(versionOf(a), versionOf(b)));
  const matching = sorted.filter((each) => isVersion(versionOf(each), numbers));
  return matching.length > 0 || isStrict ? matching : sorted;
}
