// The inputs that are lists of variables.

import { exportVariable, info } from '@actions/core';
import { parseVariables } from '../io/variable-lines.ts';
import { PLAIN_VARIABLES } from '../profiles/variables.ts';
import type { Step } from './action.ts';

const IN_QUOTES = /^(?<quote>["'])(?<value>.*)\k<quote>(\s+#.*)?$/s;
const BEFORE_COMMENT = /^(?<value>.*?)\s+#/s;

/** The names of the variables. An input may be read several times. */
const warnedOf = new Set<string>();

/** The runner refuses `NODE_OPTIONS` for later steps, since their actions would start with it. */
const CARRIED_NODE_OPTIONS = 'DB_MATRIX_NODE_OPTIONS';

/** Gives the commands of this step the `NODE_OPTIONS` that has been exported for them. */
export function applyNodeOptions(): void {
  const options = process.env[CARRIED_NODE_OPTIONS];
  if (options !== undefined) process.env.NODE_OPTIONS = options;
}

/** Sets variables for this process and for the job's later steps. */
export function exportVariables({ NODE_OPTIONS, ...others }: Record<string, string>): void {
  for (const [name, value] of Object.entries(others)) exportVariable(name, value);
  if (NODE_OPTIONS === undefined) return;
  exportVariable(CARRIED_NODE_OPTIONS, NODE_OPTIONS);
  applyNodeOptions();
  info('NODE_OPTIONS is set for the commands that db-matrix runs. GitHub passes it on to no "run:" step.');
}

/** What a shell or a .env file would make of a value, where that is not the value itself. */
function withoutQuotesOrComment(value: string): string | undefined {
  const match = IN_QUOTES.exec(value.trim()) ?? BEFORE_COMMENT.exec(value.trim());
  return match?.groups?.value;
}

function readVariables(input: string, { inputs, log }: Step, { areSecret = false } = {}): Record<string, string> {
  const variables = parseVariables(input, inputs.lines(input));
  for (const { name, value, isBlock } of variables) {
    if (areSecret) log.mask(value);
    const meant = isBlock ? undefined : withoutQuotesOrComment(value);
    if (meant === undefined || warnedOf.has(name)) continue;
    if (areSecret) log.mask(meant);
    warnedOf.add(name);
    log.warn(`${input}: the quotes or the "#" in ${name} are part of its value.`, {
      remedy: 'Remove them, unless that is meant.',
    });
  }
  return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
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
