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

export function packageManager(files: ProjectFiles): PackageManager {
  const viaCorepack = (name: string, program: string, exec: string) => {
    return { name, program, exec, install: `corepack enable && ${program} install`, beforeFlags: [] };
  };
  if (files.has('pnpm-lock.yaml')) return viaCorepack('pnpm', 'pnpm', 'pnpm exec');
  if (files.has('yarn.lock')) return viaCorepack('Yarn', 'yarn', 'yarn');
  const install = files.has('package-lock.json') ? 'npm ci' : 'npm install';
  return { name: 'npm', program: 'npm', install, exec: 'npx', beforeFlags: ['--'] };
}
