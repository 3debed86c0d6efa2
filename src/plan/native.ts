import { isNativeEngine, NATIVE_ENGINES } from '../engines/registry.ts';
import type { Profile } from '../profiles/profile.ts';
import type { DatabaseSettings, NativeMode } from '../shared/settings.ts';
import type { Plan, PlanProblem } from './plan.ts';

/** The profile's word wins. A set-up from before there was an input has none. */
export function nativeModeOf(profile: Profile, settings: Partial<DatabaseSettings>): NativeMode {
  return profile.native ?? settings.native ?? 'auto';
}

/** Whether the profile says something that only a container can honour. */
export function describesContainer({ image, compose, container }: Profile): boolean {
  const { port, env, args, options, files, ready } = container;
  return !!(image || compose || port || ready || files) || Object.keys(env).length + args.length + options.length > 0;
}

/** Whether a native server would be the database that the profile describes. */
export function mayRunNatively({ engine, profile }: Plan): boolean {
  return isNativeEngine(engine) && !describesContainer(profile);
}

export function nativeProblems({ engine, profile }: Plan): PlanProblem[] {
  const isInProfile = profile.native === 'always';
  const remedy = 'Set "native: never" in this profile.';
  if (profile.compose) {
    return [
      { severity: 'error', message: `"${profile.name}" has "compose", which needs a container runtime.`, remedy },
    ];
  }
  if (!isNativeEngine(engine)) {
    const message = `${engine} has no native server; ${NATIVE_ENGINES.join(', ')} have.`;
    return [{ severity: 'error', message, remedy, isInProfile }];
  }
  if (!describesContainer(profile)) return [];
  const message = `"${profile.name}" has its own "image" or "container", which a native server would ignore.`;
  return [
    { severity: 'error', message, remedy: `${remedy} Or take them out; "server-settings" work for both.`, isInProfile },
  ];
}
