import { statSync } from 'node:fs';
import type { Plan } from '../../plan/plan.ts';
import { type Problem, problemsOf } from '../../shared/errors/errors.ts';
import { newReading, readScript } from './read.ts';

async function problemsIn(script: string, plan: Plan, projectDir: string): Promise<Problem[]> {
  const problems: Problem[] = [];
  try {
    for await (const step of readScript(script, await newReading(plan, projectDir))) {
      if (step.kind !== 'statement' || !step.hint) continue;
      const { file, line, hint: remedy } = step;
      problems.push({ severity: 'warning', message: 'This statement seems to be cut short.', remedy, file, line });
    }
  } catch (error) {
    problems.push(...problemsOf(error));
  }
  return problems;
}

/** What in the `init` scripts cannot be run, found with no server. Files of over `largest` bytes are not read. */
export async function checkScripts(plan: Plan, projectDir: string, largest = Infinity): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const script of plan.profile.init) {
    if (statSync(script).size <= largest) problems.push(...(await problemsIn(script, plan, projectDir)));
  }
  return problems;
}
