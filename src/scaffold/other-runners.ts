// GitHub's macOS and Windows runners run no Linux container.

import { containerOf, ENGINES, type EngineName, isNativeEngine, nativeOf } from '../engines/registry.ts';

/** What a user must know before such a runner gets this engine's profile. */
export function limitOnOtherRunners(engine: EngineName): string | undefined {
  if (!ENGINES[engine].container) return undefined;
  const cannotStart = "cannot start on GitHub's macOS and Windows runners, which run no Linux container";
  if (!isNativeEngine(engine)) return `${engine} ${cannotStart}.`;
  const { product, artifact, onRunners } = nativeOf(engine);
  if (artifact) return undefined;
  const version = containerOf(engine).version;
  return [`${product} ${version} ${cannotStart}, unless setup-command installs it.`, onRunners]
    .filter(Boolean)
    .join(' ');
}
