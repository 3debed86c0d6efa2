// How to install a Python project, with its tests' packages and a driver for each engine.

import { quote } from 'shlex';
import { parse as parseToml, TomlError } from 'smol-toml';
import type { EngineName } from '../../../engines/registry.ts';
import { engineIn, serves } from '../../../engines/words.ts';
import { enginesWithDrivers } from '../../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { Call } from '../../../scaffold/habits/habits.ts';
import { isUnknown, unquoted, withoutOptions } from '../../../scaffold/habits/shell.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';
import { toxLines } from './tox.ts';

export const REQUIREMENTS = /^((tests?\/)?[\w-]*requirements[\w.-]*|requirements\/[\w.-]+)\.txt$/;

const FOR_TESTS = ['test', 'tests', 'testing', 'ci', 'dev'];
/** What a CI job installs for its other steps. */
const TOOLS =
  /^(pip|wheel|tox[\w-]*|nox|poetry|uv|hatch|pdm|flit|build|twine|coveralls|codecov|flake8|ruff|black|mypy|pre-commit)\b/i;

function hasDriverFor(engines: EngineName[], packages: string[]): boolean {
  const named = enginesWithDrivers('python', packages.join('\n'));
  return engines.some((engine) => named.some((owner) => serves(owner, engine)));
}

function readPyproject(files: ProjectFiles): Record<string, unknown> {
  try {
    return parseToml(files.read('pyproject.toml'));
  } catch (error) {
    files.noteFault('pyproject.toml', error instanceof TomlError ? error.line : undefined, error);
    return {};
  }
}

/** The packages of each extra. Those of a `setup.py` or `setup.cfg` are found by their looks. */
function extrasOf(files: ProjectFiles): Map<string, string[]> {
  const { project, tool } = readPyproject(files);
  const declared = { ...asMap(asMap(asMap(tool).poetry).extras), ...asMap(asMap(project)['optional-dependencies']) };
  const inCode = files
    .read('setup.py')
    .split(/extras_require/i)
    .slice(1)
    .join('');
  const inConfig = files.read('setup.cfg').split('[options.extras_require]')[1]?.split(/^\[/m)[0] ?? '';
  const found = [
    ...inCode.matchAll(/["']([\w-]+)["']\s*:\s*(\[(?:[^[\]]|\[[^\]]*\])*\])/g),
    ...inConfig.matchAll(/^([\w-]+) *=(.*(?:\n[ \t].*)*)/gm),
  ];
  return new Map([
    ...found.map(([, name = '', packages = '']): [string, string[]] => [name, [packages]]),
    ...Object.entries(declared).map(([name, packages]): [string, string[]] => [name, asTexts(packages)]),
  ]);
}

/** The one for tests, and each that has a driver for one of the engines and for no other. */
function chosenExtras(files: ProjectFiles, engines: EngineName[]): string[] {
  const extras = extrasOf(files);
  const isForEngines = ([, packages]: [string, string[]]) =>
    hasDriverFor(engines, packages) &&
    enginesWithDrivers('python', packages.join('\n')).every((owner) => engines.some((engine) => serves(owner, engine)));
  const forTests = FOR_TESTS.filter((name) => extras.has(name)).slice(0, 1);
  return [...new Set([...forTests, ...[...extras].filter(isForEngines).map(([name]) => name)])];
}

/** The packages that the project's CI and tox install by name. */
function packagesOfHabits(files: ProjectFiles, engines: EngineName[], calls: Call[]): string[] {
  const ofCi = calls
    .filter(({ words, condition }) => /\bpip3? install\b/.test(words.join(' ')) && condition === '')
    .flatMap(({ words }) =>
      withoutOptions(
        words.slice(words.indexOf('install') + 1),
        /^-/,
        /^(-[reicf]|--(requirement|editable|[\w-]*url|group|constraint))$/,
      ),
    );
  const isWanted = (factors: string) => {
    const owner = engineIn(factors);
    return owner ? engines.some((engine) => serves(owner, engine)) : factors === '';
  };
  const ofTox = toxLines(files.read('tox.ini'), 'deps').filter(({ factors }) => isWanted(factors));
  const names = [...ofCi.filter((word) => !isUnknown(word)).map(unquoted), ...ofTox.map(({ line }) => line)];
  return [...new Set(names)].filter(
    (name) => /^[a-z][\w.-]*(\[[\w,]+\])?( *[<>=~!][\w.*,<>=~! ]+)?$/i.test(name) && !TOOLS.test(name),
  );
}

function pipArguments(files: ProjectFiles, engines: EngineName[], calls: Call[]): string[] {
  const isForOthers = (name: string) => /docs?\b|lint|release|publish/.test(name);
  const words = files
    .find(REQUIREMENTS)
    .filter((name) => !isForOthers(name))
    .map((name) => `-r ${name}`);
  const pyproject = readPyproject(files);
  const extras = chosenExtras(files, engines);
  const isPackage = pyproject.project || pyproject['build-system'] || files.has('setup.py');
  if (isPackage) words.push(extras.length > 0 ? `-e ".[${extras.join(',')}]"` : '-e .');
  const group = FOR_TESTS.find((name) => name in asMap(pyproject['dependency-groups']));
  if (group) words.push(`--group ${group}`);
  return [...words, ...packagesOfHabits(files, engines, calls).map(quote)];
}

/** The groups that uv and Poetry may leave out by themselves. */
function chosenGroups(files: ProjectFiles, engines: EngineName[]): string[] {
  const groups = Object.entries(asMap(readPyproject(files)['dependency-groups']));
  const isWanted = (name: string, packages: unknown) =>
    FOR_TESTS.includes(name) || hasDriverFor(engines, asTexts(packages));
  return groups.filter(([name, packages]) => name !== 'dev' && isWanted(name, packages)).map(([name]) => name);
}

/** What runs the project's own Python. */
export function pythonOf(files: ProjectFiles): string {
  if (files.has('uv.lock')) return 'uv run --no-sync python';
  return files.has('poetry.lock') ? 'poetry run python' : 'python';
}

/** `more` is what the tests need though the project may not name it. */
export function installCommand(
  files: ProjectFiles,
  engines: EngineName[],
  calls: Call[],
  more: { pytest: boolean; drivers: string[] },
): string {
  const flags = (flag: string, names: string[]) => names.map((name) => ` ${flag} ${name}`).join('');
  const extras = chosenExtras(files, engines);
  const drivers = more.drivers.map(quote);
  const thenDrivers = (pip: string) => (drivers.length > 0 ? ` && ${pip} install ${drivers.join(' ')}` : '');
  if (files.has('uv.lock')) {
    return `pipx install uv && uv sync${flags('--extra', extras)}${flags('--group', chosenGroups(files, engines))}${thenDrivers('uv pip')}`;
  }
  if (files.has('poetry.lock'))
    return `pipx install poetry && poetry install${flags('--extras', extras)}${thenDrivers('poetry run pip')}`;
  const words = [...new Set([...pipArguments(files, engines, calls), ...drivers, ...(more.pytest ? ['pytest'] : [])])];
  // --group came with pip 25.1.
  const upgrade = words.some((word) => word.startsWith('--group')) ? 'python -m pip install --upgrade pip && ' : '';
  return `${upgrade}python -m pip install ${words.join(' ') || 'django'}`;
}
