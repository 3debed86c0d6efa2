import path from 'node:path';
import { quote } from 'shlex';
import { chooseFor, ecosystemOf } from '../../engines/words.ts';
import { enginesWithDrivers, schemePart, withScheme } from '../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../scaffold/files.ts';
import type { Call } from '../../scaffold/habits/habits.ts';
import { programOf } from '../../scaffold/habits/shell.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import type { ProjectReader, Runner } from '../../scaffold/project.ts';
import { messageOf, UsageError } from '../../shared/errors/errors.ts';
import { asMap } from '../../shared/formats/values.ts';
import { type PackageManager, packageManager } from './init/package-manager.ts';
import { packageScripts } from './init/scripts.ts';
import { REPORT_FLAGS } from './language.ts';
import { migrationTool } from './migrations.ts';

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

const RUNNER = /^(vitest|jest|_?mocha|ts-mocha|ava|tape?|jasmine|uvu|borp|lab|qunit)(\.[cm]?js)?$/;
/** They stop at the first failure, wait for changes, or fail for lack of coverage. */
const NOT_NEEDED = /^(--bail|-b|--watch\w*|--coverage[\w.-]*)(=|$)/;
const BUILDS = /^(tsc(?!.*--noEmit)|tsup|babel|swc|rollup|esbuild|unbuild|tsdown|prisma generate)\b/;
const BUILD_SCRIPT = /^(build|compile)$/;

const BUILD_SIBLINGS = "If the tests need the workspace's other packages built, add that to build-command.";

/** From the runner on, unless Node itself is called, which may need its flags. */
function testWords(words: string[]): string[] | undefined {
  const isNode = (word: string) => /^(node|tsx)$/.test(programOf(word));
  const runnerAt = words.findIndex((word) => RUNNER.test(programOf(word)) || word === '--test');
  if (runnerAt < 0 || words.some((word) => /^(install|i|add)$/.test(word))) return undefined;
  const nodeAt = words.slice(0, runnerAt).findIndex(isNode);
  if (nodeAt < 0 && words[runnerAt] === '--test') return undefined;
  const own = nodeAt < 0 ? [programOf(words[runnerAt]), ...words.slice(runnerAt + 1)] : words.slice(nodeAt);
  return own.filter((word) => !NOT_NEEDED.test(word));
}

/** What makes a command write JUnit XML: flags after it, or variables before it. */
function reportFor(line: string, packages: string[]): { flags?: string; variables?: string; todo?: string[] } {
  if (/junit/i.test(line)) return {};
  if (/\bvitest\b/.test(line)) return { flags: `--run ${REPORT_FLAGS.vitest}` };
  if (/mocha\b/.test(line)) return { flags: REPORT_FLAGS.mocha };
  if (/\bjest\b/.test(line)) {
    const todo = [`For a report, install jest-junit, and add ${REPORT_FLAGS.jest}.`];
    return packages.includes('jest-junit') ? { flags: REPORT_FLAGS.jest } : { todo };
  }
  // Node takes flags only ahead of the files that the script names.
  if (/\s--test(\s|$)/.test(line) && !line.includes('--test-reporter'))
    return { variables: `NODE_OPTIONS="${REPORT_FLAGS.node}"` };
  return { todo: ['Make the test command write JUnit XML. Until then only its exit code counts.'] };
}

function runnerOf(manager: PackageManager, packages: string[], scripts: Record<string, unknown>): Runner {
  const asCommand = (words: string[]) => (words[0] === 'node' ? words : [manager.exec, ...words]).join(' ');
  /** A script for the build may copy more than its compiler writes. */
  const asBuildStep = ({ words, tasks, directory }: Call) => {
    const script = tasks.find(({ file, name }) => file === 'package.json' && BUILD_SCRIPT.test(name));
    if (script && directory === '.') return `${manager.program} run ${script.name}`;
    return asCommand(words.filter((word) => word !== 'npx'));
  };
  return {
    wordsOf: testWords,
    commandFor(words, { tasks, env }, before) {
      const line = words.join(' ');
      const { flags, variables, todo } = reportFor(line, packages);
      const name = tasks.at(-1)?.name ?? '';
      // A script that does more may lint, start a server, or set a variable that is now the profile's.
      const isWholeScript = String(scripts[name]).trim() === line && !scripts[`pre${name}`] && !scripts[`post${name}`];
      const script = [
        manager.program,
        ...(name === 'test' ? [] : ['run']),
        name,
        ...(flags ? manager.beforeFlags : []),
      ];
      const ownOptions = env.NODE_OPTIONS && `NODE_OPTIONS=${quote(env.NODE_OPTIONS)}`;
      const tests = [variables ?? ownOptions, isWholeScript ? script.join(' ') : asCommand(words), flags];
      const builds = before.filter((call) => BUILDS.test(call.words.join(' ').replace(/^npx /, '')));
      const steps = builds.map(asBuildStep);
      return { command: [...new Set(steps), tests.filter(Boolean).join(' ')].join(' && '), todo };
    },
  };
}

const readNode: ProjectReader = (files) => {
  if (!files.has('package.json')) return undefined;
  const { scripts = {}, dependencies, devDependencies, optionalDependencies } = readManifest(files);
  const packages = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  const providers = [...files.read(...files.find(/\.prisma$/)).matchAll(/provider\s*=\s*"(\w+)"/g)].map(
    ([, name]) => name,
  );
  const manager = packageManager(files);
  // The names of the packages and of Prisma's providers, one on each line.
  const engines = enginesWithDrivers('node', [...packages, ...providers].join('\n'));
  const usesPrisma = providers.length > 0;
  const todo = scripts?.test
    ? reportFor(String(scripts.test), packages).todo
    : ['Add a "test" script to package.json.'];
  return {
    found: usesPrisma ? [manager.name, 'Prisma'] : [manager.name],
    engines,
    usualTests: { command: `${manager.program} test`, todo },
    runner: runnerOf(manager, packages, asMap(scripts)),
    installCommand: () => manager.install,
    profilePart(engine) {
      const { prismaScheme, usualDriver } = ecosystemOf(engine);
      if (usesPrisma) return withScheme(prismaScheme);
      const lacksDriver = engines.length > 0 && !chooseFor(engine, engines, (each) => each);
      if (lacksDriver && usualDriver?.node)
        return { todo: [`Add a driver for ${engine} to package.json, such as ${usualDriver.node}.`] };
      return schemePart('node', engine, packages.join('\n'));
    },
    connectAdvice: 'Make the tests connect to DATABASE_URL, if they do not yet.',
    todo: /"workspace:/.test(files.read('package.json')) ? [BUILD_SIBLINGS] : [],
  };
};

export const init: InitLanguage = {
  read: readNode,
  claim: 'last',
  modules: /\.[cm]?[jt]s$/,
  otherSources: /\.prisma$/,
  runnerVariables: /^(NODE_ENV|TS_NODE_\w+)$/,
  commandVariables: /^NODE_OPTIONS$/,
  taskRunners: [packageScripts],
  migrationTool,
};
