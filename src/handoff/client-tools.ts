import path from 'node:path';
import type { Plan } from '../plan/plan.ts';
import type { Environment } from '../shared/settings.ts';

/** Where a set-up has its client tools, if its profile asks for them. They are there once the database is ready. */
export function clientToolsIn(setupDirectory: string, { profile }: Plan): string | undefined {
  return profile.clients ? path.join(setupDirectory, 'clients') : undefined;
}

/** The variable that puts the directories of client tools before all that `env` has on its PATH. */
export function pathWith(clientTools: string[] | undefined, env: Environment): Record<string, string> {
  if (!clientTools?.length) return {};
  const name = 'Path' in env && process.platform === 'win32' ? 'Path' : 'PATH';
  const others = (env[name]?.split(path.delimiter) ?? []).filter((directory) => !clientTools.includes(directory));
  return { [name]: [...clientTools, ...others].join(path.delimiter) };
}

export function withClientTools(clientTools: string[] | undefined, env: Environment): Environment {
  return { ...env, ...pathWith(clientTools, env) };
}
