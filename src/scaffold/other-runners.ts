// GitHub's macOS and Windows runners run no Linux container.

import { containerOf, ENGINES, isNativeEngine, nativeOf } from '../engines/registry.ts';
import type { ProposedProfile } from './proposal.ts';

/** What a user must know before such a runner gets this profile. */
export function limitOnOtherRunners({ engine, server, keys }: ProposedProfile): string | undefined {
  const cannotStart = "cannot start on GitHub's macOS and Windows runners, which run no Linux container";
  if (server.image || server.compose || server.container) return `${engine} ${cannotStart}.`;
  if (keys.with) return `The companions ${keys.with.join(', ')} ${cannotStart}.`;
  if (!ENGINES[engine].container) return undefined;
  if (!isNativeEngine(engine)) return `${engine} ${cannotStart}.`;
  const { product, artifact, onRunners } = nativeOf(engine);
  if (artifact) return undefined;
  const version = server.versions?.join(', ') ?? server.version ?? containerOf(engine).version;
  return [`${product} ${version} ${cannotStart}, unless setup-command installs it.`, onRunners]
    .filter(Boolean)
    .join(' ');
}
