import path from 'node:path';
import type { EngineName } from '../../engines/registry.ts';
import { messageOf, UsageError } from '../../shared/errors.ts';
import { NODE_REPORTERS, REPORT_FLAGS } from '../runners.ts';
import { isMysqlFamily, namedIn, type ProjectFiles, type ProjectReader } from './project.ts';

/** Among the names of the packages, one on each line; or as Prisma's provider. */
const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /^(pg|pg-promise|postgres|postgresql|slonik)$/m,
  mysql: /^mysql2?$/m,
  mariadb: /^mariadb$/m,
  sqlserver: /^(mssql|tedious|sqlserver)$/m,
  oracle: /^oracledb$/m,
  cockroachdb: /^cockroachdb$/m,
  sqlite: /^(sqlite3?|better-sqlite3|@libsql\/client)$/m,
};

interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
}

function readManifest(files: ProjectFiles): Manifest {
  try {
    return JSON.parse(files.read('package.json')) ?? {};
  } catch (error) {
    const file = path.join(files.directory, 'package.json');
    throw new UsageError(`This is not JSON: ${messageOf(error)}`, { file, remedy: 'Correct the file.' });
  }
}

function packageManager(files: ProjectFiles): { name: string; install: string; test: string; beforeFlags: string } {
  if (files.has('pnpm-lock.yaml'))
    return { name: 'pnpm', install: 'corepack enable && pnpm install', test: 'pnpm test', beforeFlags: '' };
  if (files.has('yarn.lock'))
    return { name: 'Yarn', install: 'corepack enable && yarn install', test: 'yarn test', beforeFlags: '' };
  const install = files.has('package-lock.json') ? 'npm ci' : 'npm install';
  return { name: 'npm', install, test: 'npm test', beforeFlags: ' --' };
}

/** The flags that make the last command of the script write JUnit XML, since added flags reach that one alone. */
function reportFlags(script: string, packages: string[]): string | undefined {
  const last = script.split(/&&|\|\||[;|]/).at(-1) ?? '';
  if (/\bvitest\b/.test(last)) return `--run ${REPORT_FLAGS.vitest}`;
  if (/\bmocha\b/.test(last)) return REPORT_FLAGS.mocha;
  if (/\bjest\b/.test(last) && packages.includes('jest-junit')) return REPORT_FLAGS.jest;
  return undefined;
}

export const readNode: ProjectReader = (files) => {
  if (!files.has('package.json')) return undefined;
  const { scripts, dependencies, devDependencies, optionalDependencies } = readManifest(files);
  const packages = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  const providers = [...files.read(...files.find(/\.prisma$/)).matchAll(/provider\s*=\s*"(\w+)"/g)].map(
    ([, name]) => name,
  );
  const manager = packageManager(files);
  const script = String(scripts?.test ?? '');

  const todo = ['Make the tests connect to DATABASE_URL, if they do not yet.'];
  const flags = reportFlags(script, packages);
  let testCommand = manager.test;
  if (script === '') todo.push('Add a "test" script to package.json.');
  else if (/junit/i.test(script)) testCommand = manager.test;
  else if (flags) testCommand = `${manager.test}${manager.beforeFlags} ${flags}`;
  // Node takes flags only ahead of the files that the script names.
  else if (/\s--test(\s|$)/.test(script) && !script.includes('--test-reporter'))
    testCommand = `NODE_OPTIONS="${NODE_REPORTERS}" ${manager.test}`;
  else if (/\bjest\b/.test(script)) todo.push(`For a report, install jest-junit, and add ${REPORT_FLAGS.jest}.`);
  else todo.push('Make the test command write JUnit XML. Until then only its exit code counts.');

  const usesPrisma = providers.length > 0;
  const hasOnlyMariadb = packages.includes('mariadb') && !packages.some((name) => /^mysql2?$/.test(name));
  return {
    found: usesPrisma ? [manager.name, 'Prisma'] : [manager.name],
    engines: namedIn([...packages, ...providers].join('\n'), DRIVERS),
    testCommand,
    installCommand: manager.install,
    profileKeys(engine) {
      if (usesPrisma) return engine === 'sqlite' ? { 'url-scheme': 'file' } : {};
      return hasOnlyMariadb && isMysqlFamily(engine) ? { 'url-scheme': 'mariadb' } : {};
    },
    todo,
  };
};
