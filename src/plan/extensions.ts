import type { ExtensionImage } from '../engines/extensions.ts';
import { containerOf, ENGINE_NAMES, ENGINES, type EngineName } from '../engines/registry.ts';
import type { Profile } from '../profiles/profile.ts';
import type { Plan, PlanProblem } from './plan.ts';

/** The image that a profile's extensions choose, unless it has its own. */
export function extensionImage({ image, version, extensions = [] }: Profile, engine: EngineName): ExtensionImage {
  if (image) return {};
  return ENGINES[engine].extensions?.imageFor(extensions, version ?? containerOf(engine).version ?? '') ?? {};
}

export function extensionProblems({ profile, engine, source }: Plan): PlanProblem[] {
  if (!profile.extensions?.length) return [];
  if (!ENGINES[engine].extensions) {
    const others = ENGINE_NAMES.filter((name) => ENGINES[name].extensions).join(', ');
    const remedy = `The key is for ${others}. Take it out, and load what you need in "init".`;
    return [{ severity: 'error', message: `${engine} takes no "extensions".`, remedy, isInProfile: true }];
  }
  const { problem } = source === 'container' ? extensionImage(profile, engine) : {};
  return problem ? [problem] : [];
}
