// An axis that names a version has tested nothing of it, unless the tests ran on that version.

import coerce from 'semver/functions/coerce.js';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { type AskedRuntime, runtimesOf } from '../../languages/runtimes.ts';
import type { Evidence } from '../evidence.ts';
import { allOf, NO_REMARKS, noted, type Remarks, red } from './remarks.ts';

/** One version, with whatever says which build of it: `v22`, `3.13t`, `21-ea`, `pypy3.10`. */
const ONE_VERSION = /^(?:v|pypy-?)?(\d+(?:\.\d+){0,2})[^\s|]*$/;

function fits({ runtime, asked }: AskedRuntime, ran: string): boolean {
  const plain = runtime.plainVersion ?? String;
  const range = ONE_VERSION.exec(plain(asked))?.[1] ?? validRange(asked);
  // Only a set-up action knows what a word such as `stable` stands for today.
  return !range || satisfies(coerce(plain(ran)) ?? ran, range);
}

function judgeRuntime(wanted: AskedRuntime, ran: string[] | undefined): Remarks {
  const { runtime, axis, asked } = wanted;
  const { title } = runtime;
  if (!ran) return noted(`the command chooses its own ${title}, so it is not known whether that was ${asked}`);
  const isMet = ran.length > 0 ? ran.some((version) => fits(wanted, version)) : !/\d/.test(asked);
  if (isMet) return NO_REMARKS;
  const fact = ran.length > 0 ? `the tests ran on ${title} ${ran.join(' and ')}` : `no ${title} was found`;
  return red(`${fact}, and the axis ${axis} asks for ${asked}. Install that version, and let the build pin no other`);
}

export function judgeRuntimes({ job, record }: Evidence): Remarks {
  const judgeIfRecorded = (wanted: AskedRuntime) => {
    const found = record?.runtimes?.find(({ axis }) => axis === wanted.axis);
    return found ? judgeRuntime(wanted, found.ran) : NO_REMARKS;
  };
  return allOf(runtimesOf(job).map(judgeIfRecorded));
}
