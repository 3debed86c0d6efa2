import path from 'node:path';
import { quote } from 'shlex';
import { chooseFor, ecosystemOf, engineOfWord, stemsOf } from '../../engines/words.ts';
import { enginesWithDrivers } from '../../scaffold/drivers.ts';
import { isAside, type ProjectFiles } from '../../scaffold/files.ts';
import { programOf, withoutOptions } from '../../scaffold/habits/shell.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import {
  installedByAxis,
  type Project,
  type ProjectReader,
  SKIPS_OTHERS,
  type TestCommand,
  type ToolchainVersion,
} from '../../scaffold/project.ts';
import { migrationTool } from './migrations.ts';

/** "go test" writes no report. -count=1 keeps its cache from passing one database's result off as another's. */
const GOTESTSUM = 'go run gotest.tools/gotestsum@v1.13.0 --junitfile junit.xml -- -count=1';
/** Of Go 1, for that gotestsum. The releases that an older Go can build do not build with today's. */
const OLDEST_MINOR = 24;
const MOST_TEST_FILES = 3000;
/** They serve coverage, or change the output. */
const NOT_NEEDED = /^--?(race|v|json|short|failfast|cover|coverprofile|covermode|coverpkg|count)(=|$)/;
const NOT_NEEDED_WITH_VALUE = /^--?(coverprofile|covermode|coverpkg|count)$/;

/** The directory of the module with the tests for databases: of those that have tests, the one with most drivers. */
function moduleWithDrivers(files: ProjectFiles): string {
  const modules = files.find(/(^|\/)go\.mod$/).filter((name) => !isAside(name));
  const tests = files.find(/_test\.go$/);
  const countDrivers = (name: string) =>
    enginesWithDrivers('go', files.read(name).replace(/.*\/\/ indirect/g, '')).length;
  const tested = modules.filter((name) => tests.some((test) => test.startsWith(name.replace(/go\.mod$/, ''))));
  return path.posix.dirname(tested.sort((a, b) => countDrivers(b) - countDrivers(a))[0] ?? 'go.mod');
}

/** Tests for a database are often left out unless a build tag asks for them: one for each engine, or one for all. */
function goFlagsPart(files: ProjectFiles): Project['profilePart'] {
  const tests = files
    .find(/_test\.go$/)
    .filter((name) => !isAside(name))
    .slice(0, MOST_TEST_FILES);
  const constraints = tests.map((name) => /^\/\/(?:go:| \+)build (.*)/m.exec(files.read(name))?.[1] ?? '');
  const asked = [...new Set(constraints.join(' ').match(/(?<![!\w])\w+/g))];
  return (engine, { absent }) => {
    const tags = [
      chooseFor(engine, asked, engineOfWord),
      asked.find((tag) => /^(integration|db|database)$/.test(tag)),
    ].filter(Boolean);
    const flags: string[] = [];
    const guessed: string[] = [];
    if (tags.length > 0) {
      flags.push(`-tags=${tags.join(',')}`);
      guessed.push('The tests for a database have build tags, which GOFLAGS gives.');
    }
    if (absent.length > 0) {
      const shortNames = absent.flatMap((other) => ecosystemOf(other).shortNames?.source ?? []);
      const names = `((?i)${[...stemsOf(absent), ...shortNames].join('|')})`;
      flags.push(`-skip=${names}|./${names}|././${names}`);
      guessed.push(SKIPS_OTHERS);
    }
    return flags.length > 0 ? { keys: { env: { GOFLAGS: flags.join(' ') } }, guessed } : {};
  };
}

/** The workflow installs the version of the first of these files, unless an axis names another. */
function goForGotestsum(files: ProjectFiles): ToolchainVersion | undefined {
  const versionLines = [
    /^(?:go)?1\.(\d+)/.exec(files.read('.go-version').trim()),
    /^golang +1\.(\d+)/m.exec(files.read('.tool-versions')),
    /^go +1\.(\d+)/m.exec(files.read('go.mod')),
  ];
  const minor = versionLines.find(Boolean)?.[1];
  if (!minor || Number(minor) >= OLDEST_MINOR) return undefined;
  return installedByAxis('go', 'Go', 'stable', `The project names Go 1.${minor} and gotestsum needs 1.${OLDEST_MINOR}`);
}

function testArguments(words: string[]): string[] | undefined {
  const isGoTest = programOf(words[0]) === 'go' && words[1] === 'test';
  const isGotestsum = words.some((word) => word.includes('gotestsum')) && words.includes('--');
  if ((!isGoTest && !isGotestsum) || words.some((word) => /^-(bench|fuzz|c$)/.test(word))) return undefined;
  const args = words.slice(isGoTest ? 2 : words.indexOf('--') + 1);
  return ['go', ...withoutOptions(args, NOT_NEEDED, NOT_NEEDED_WITH_VALUE)];
}

const readGo: ProjectReader = (files) => {
  if (!files.has('go.mod')) return undefined;
  const module = moduleWithDrivers(files);
  const inDirectory = (directory: string, command: string) =>
    directory === '.' ? command : `cd ${quote(directory)} && ${command}`;
  const testsIn = (directory: string, args: string[]): TestCommand => {
    const hasPackages = args.some((word) => /^[.$]|\.\.\.$/.test(word));
    const command = inDirectory(directory, [GOTESTSUM, ...args, ...(hasPackages ? [] : ['./...'])].join(' '));
    return { command, guessed: directory === '.' ? [] : [`The tests for databases are in ${directory}.`] };
  };
  return {
    found: ['Go'],
    engines: enginesWithDrivers('go', files.read(...files.find(/(^|\/)go\.mod$/))),
    usualTests: testsIn(module, []),
    runner: {
      wordsOf: testArguments,
      commandFor([, ...args], { directory }) {
        const isKnown = directory !== '.' && files.has(directory);
        return isKnown || module === '.'
          ? testsIn(isKnown ? directory : '.', args)
          : testsIn(
              module,
              args.filter((word) => !word.startsWith('.')),
            );
      },
    },
    installCommand: () => inDirectory(module, 'go mod download'),
    toolchain: () => goForGotestsum(files),
    profilePart: goFlagsPart(files),
    connectionFor: (engine) => ecosystemOf(engine).connection?.go ?? '${db.go-dsn}',
    connectAdvice: 'Make the tests open DB_GO_DSN, with the driver that DB_ENGINE names.',
  };
};

export const init: InitLanguage = {
  read: readGo,
  modules: /\.go$/,
  variableReader: /LookupEnv/,
  tools: ['go'],
  migrationTool,
};
