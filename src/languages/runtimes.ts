// The axes that name a version of what the tests run on.

import { axesOf, type Job, variableOfAxis, variablesOfJob } from '../matrix/job.ts';
import type { Runtime } from './language.ts';
import { LANGUAGES } from './registry.ts';

export interface AskedRuntime {
  runtime: Runtime;
  axis: string;
  /** The axis's value. */
  asked: string;
}

const RUNTIMES = Object.values(LANGUAGES).flatMap(({ runtime }) => runtime ?? []);

function runtimeOfAxis(axis: string, value: string): Runtime | undefined {
  const word = axis.toLowerCase().replace(/[-_]?versions?$/, '');
  // An axis such as `jdk` may list vendors instead.
  const isOfVersions = word !== axis.toLowerCase() || /^\d/.test(value);
  return RUNTIMES.find(({ name, aliases = [] }) => name === word || (isOfVersions && aliases.includes(word)));
}

export function runtimesOf(job: Job): AskedRuntime[] {
  return Object.entries(axesOf(job)).flatMap(([axis, asked]) => {
    const runtime = runtimeOfAxis(axis, asked);
    return runtime ? { runtime, axis, asked } : [];
  });
}

/** Those of the job's axes and shard, with what a runtime's axis sets under any of its names. */
export function variablesWithRuntimes(job: Job): Record<string, string> {
  const ofRuntimes = runtimesOf(job).map(({ runtime, asked }) => ({
    [variableOfAxis(runtime.name)]: asked,
    ...runtime.variables?.(asked),
  }));
  return Object.assign({}, ...ofRuntimes, variablesOfJob(job));
}
