import type { Runtime, VersionReader } from '../language.ts';
import { linesOf, toolVersion } from '../version-files.ts';

interface Manifest {
  volta?: { node?: unknown };
  devEngines?: { runtime?: DevRuntime | DevRuntime[] };
  engines?: { node?: unknown };
}

type DevRuntime = { name?: unknown; version?: unknown } | null;

const withoutV = (version: string | undefined) => version?.replace(/\bv(?=\d)/g, '');

function manifestVersion(text: string): string | undefined {
  try {
    const { volta, devEngines, engines }: Manifest = JSON.parse(text);
    const forDevelopers = [devEngines?.runtime].flat().find((each) => each?.name === 'node');
    const version = volta?.node ?? forDevelopers?.version ?? engines?.node;
    return typeof version === 'string' ? withoutV(version) : undefined;
  } catch {
    // The project's own install will say what is wrong with it.
    return undefined;
  }
}

/** An `.nvmrc` may also hold `key=value` lines. nvm's `stable` is the newest. */
function nvmVersion(text: string): string | undefined {
  const version = linesOf(text).find((line) => !/^[\w-]+\s*=/.test(line));
  return version === 'stable' ? 'latest' : withoutV(version);
}

export const versionFiles: Record<string, VersionReader> = {
  '.nvmrc': nvmVersion,
  '.node-version': nvmVersion,
  '.tool-versions': (text) => withoutV(toolVersion(text, 'nodejs', 'node'))?.replace(/^lts$/, 'lts/*'),
  'package.json': manifestVersion,
};

export const runtime: Runtime = {
  name: 'node',
  title: 'Node',
  aliases: ['nodejs', 'node-js'],
  // pnpm runs a project on a Node of its own, if that names one.
  versionCommand: ({ line }) => (/\bpnpm /.test(line) ? ['pnpm', 'exec', 'node', '--version'] : ['node', '--version']),
  choosers: /\b(nvm|fnm|volta run) |\bnode@/,
};
