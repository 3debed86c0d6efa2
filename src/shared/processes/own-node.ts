import type { Environment } from '../settings.ts';

const AT_START = process.env.NODE_OPTIONS;

/** `env` for a Node process of ours. The options that are meant for the tests may load files that are not built yet. */
export function withOwnNodeOptions({ NODE_OPTIONS: _, ...env }: Environment): Environment {
  return AT_START === undefined ? env : { ...env, NODE_OPTIONS: AT_START };
}
