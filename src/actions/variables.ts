// The inputs that are lists of variables.

import { exportVariable } from '@actions/core';
import { PLAIN_VARIABLES } from '../profiles/variables.ts';
import { UsageError } from '../shared/errors/errors.ts';
import type { Step } from './action.ts';

const VARIABLE_NAME = /^[A-Za-z_]\w*$/;
const IN_QUOTES = /^(?<quote>["'])(?<value>.*)\k<quote>(\s+#.*)?$/s;
const BEFORE_COMMENT = /^(?<value>.*?)\s+#/s;

/** The names of the variables. An input may be read several times. */
const warnedOf = new Set<string>();

/** Sets variables for this process and for the job's later steps. */
export function exportVariables(variables: Record<string, string>): void {
  for (const [name, value] of Object.entries(variables)) exportVariable(name, value);
}

/** What a shell or a .env file would make of a value, where that is not the value itself. */
function withoutQuotesOrComment(value: string): string | undefined {
  const match = IN_QUOTES.exec(value.trim()) ?? BEFORE_COMMENT.exec(value.trim());
  return match?.groups?.value;
}

function readVariables(input: string, { inputs, log }: Step, { areSecret = false } = {}): Record<string, string> {
  const pairs = inputs.pairs(input).map(([name, value]) => [name.replace(/^export\s+/, ''), value] as const);
  for (const [name, value] of pairs) {
    if (areSecret) log.mask(value);
    const meant = withoutQuotesOrComment(value);
    if (meant === undefined || warnedOf.has(name)) continue;
    if (areSecret) log.mask(meant);
    warnedOf.add(name);
    log.warn(`${input}: the quotes or the "#" in ${name} are part of its value.`, {
      remedy: 'Remove them, unless that is meant.',
    });
  }
  if (pairs.every(([name]) => VARIABLE_NAME.test(name))) return Object.fromEntries(pairs);
  throw new UsageError(`${input}: a name holds other characters than letters, digits and "_".`, {
    remedy: 'Write one KEY=value on each line.',
  });
}

/** The `env` input: `KEY=value` lines, whose values are masked. */
export function secretVariables(step: Step): Record<string, string> {
  return readVariables('env', step, { areSecret: true });
}

/** The `variables` input, with the list by which a profile's `${env.X}` knows them for no secret. */
export function plainVariables(step: Step): Record<string, string> {
  const variables = readVariables('variables', step);
  const secrets = secretVariables(step);
  const names = Object.keys(variables).filter((name) => !(name in secrets));
  if (names.length === 0) return variables;
  const listedBefore = step.settings.env[PLAIN_VARIABLES] ?? '';
  return { ...variables, [PLAIN_VARIABLES]: [listedBefore, ...names].join(' ').trim() };
}
