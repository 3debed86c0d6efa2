import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { kindOf } from '../files/fs.ts';
import type { Environment } from '../settings.ts';

export function userHome(env: Environment): string {
  return env.HOME || homedir();
}

/** The directory of the download store and the state. */
export function storeHome(env: Environment): string {
  const caches = process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  return env.DB_MATRIX_HOME || path.join(caches || path.join(userHome(env), '.cache'), 'db-matrix');
}

/** Where `PATH` finds a command. */
export function findCommand(name: string, env: Environment): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((directory) => endings.map((ending) => path.join(directory, name + ending)))
    .find((file) => kindOf(file) === 'file');
}

/** The directory above the `bin` that really holds `command`. */
export function homeOf(command: string): string {
  return path.dirname(path.dirname(realpathSync(command)));
}
