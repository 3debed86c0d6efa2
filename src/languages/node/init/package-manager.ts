import path from 'node:path';
import type { ProjectFiles } from '../../../scaffold/files.ts';

export interface PackageManager {
  name: string;
  program: string;
  install: string;
  /** Runs a package's command. */
  exec: string;
  /** Between a script's name and the flags for it. */
  beforeFlags: string[];
}

const NPM = { name: 'npm', program: 'npm', exec: 'npx', beforeFlags: ['--'] };
/** Node has Corepack only before version 25. */
const ENABLE_COREPACK = '(command -v corepack || npm install --global --force corepack) && corepack enable';
/** In CI, pnpm refuses a lock file of another format than its own. */
const PNPM_BY_LOCK_FORMAT: Record<string, string> = { '5.3': '6', '5.4': '7', '6.0': '8', '6.1': '8' };
const USUAL_PNPM = '10';

/** The directory of the workspace that the project is in, or else its own. */
function installDirectory(files: ProjectFiles): string {
  const hasOwnLock = ['pnpm-lock.yaml', 'yarn.lock', 'package-lock.json'].some((name) => files.has(name));
  const isWorkspace = (directory: string) =>
    files.has(`${directory}/pnpm-workspace.yaml`) || /"workspaces"\s*:/.test(files.read(`${directory}/package.json`));
  return hasOwnLock ? '.' : (files.upward.find(isWorkspace) ?? '.');
}

function managerIn(directory: string, files: ProjectFiles): PackageManager {
  const has = (...names: string[]) => names.some((name) => files.has(path.posix.join(directory, name)));
  const read = (name: string) => files.read(path.posix.join(directory, name));
  const [, named, version] = /"packageManager"\s*:\s*"(\w+)@([\w.-]+)/.exec(read('package.json')) ?? [];

  if (named ? named === 'pnpm' : has('pnpm-lock.yaml', 'pnpm-workspace.yaml')) {
    const lockFormat = /^lockfileVersion: *['"]?([\d.]+)/m.exec(read('pnpm-lock.yaml'))?.[1] ?? '';
    const install = `npm install --global pnpm@${version ?? PNPM_BY_LOCK_FORMAT[lockFormat] ?? USUAL_PNPM} && pnpm install`;
    return { name: 'pnpm', program: 'pnpm', exec: 'pnpm exec', beforeFlags: [], install };
  }
  if (named ? named === 'yarn' : has('yarn.lock')) {
    return {
      name: 'Yarn',
      program: 'yarn',
      exec: 'yarn',
      beforeFlags: [],
      install: `${ENABLE_COREPACK} && yarn install`,
    };
  }
  if (has('package-lock.json')) return { ...NPM, install: 'npm ci' };
  // npm runs the scripts all the same, since "bun test" is a runner of its own and not the script.
  if (has('bun.lock', 'bun.lockb')) return { ...NPM, name: 'Bun', install: 'npm install --global bun && bun install' };
  return { ...NPM, install: 'npm install' };
}

/** A workspace is installed from its top, which may have the test runner. */
export function packageManager(files: ProjectFiles): PackageManager {
  const directory = installDirectory(files);
  const manager = managerIn(directory, files);
  return directory === '.' ? manager : { ...manager, install: `cd ${directory} && ${manager.install}` };
}
