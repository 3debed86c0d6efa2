// How to install a Python project, with its tests' packages and a driver for each engine.

import { quote } from 'shlex';
import type { EngineName } from '../../../engines/registry.ts';
import { engineIn, serves } from '../../../engines/words.ts';
import { enginesWithDrivers } from '../../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { Call } from '../../../scaffold/habits/habits.ts';
import { isUnknown, unquoted, withoutOptions } from '../../../scaffold/habits/shell.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';
import { installerOf, isInUvWorkspace, poetryTable, readPyproject } from './pyproject.ts';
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

/** The packages of each extra. Those of a `setup.py` or `setup.cfg` are found by their looks. */
function extrasOf(files: ProjectFiles): Map<string, string[]> {
  const { project } = readPyproject(files);
  const declared = { ...asMap(poetryTable(files).extras), ...asMap(asMap(project)['optional-dependencies']) };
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

/** The packages of each dependency group. Poetry has tables of its own for them. */
function groupsOf(files: ProjectFiles): Map<string, string[]> {
  const standard = Object.entries(asMap(readPyproject(files)['dependency-groups']));
  const ofPoetry = Object.entries(asMap(poetryTable(files).group));
  return new Map([
    ...standard.map(([name, packages]): [string, string[]] => [name, asTexts(packages)]),
    ...ofPoetry.map(([name, group]): [string, string[]] => [name, Object.keys(asMap(asMap(group).dependencies))]),
  ]);
}

const hasPytest = (packages: string[]) => packages.some((name) => /(^|["'\s])pytest/i.test(name));

/** What is installed with no extra and no group. */
function basePackages(files: ProjectFiles): string[] {
  const declared = asTexts(asMap(readPyproject(files).project).dependencies);
  const ofPoetry = Object.entries(asMap(poetryTable(files).dependencies)).filter(([, spec]) => !asMap(spec).optional);
  return [
    ...declared,
    ...ofPoetry.map(([name]) => name),
    ...(installerOf(files) === 'pip' ? [files.read(...files.find(REQUIREMENTS))] : []),
  ];
}

function optionalPackages(files: ProjectFiles): string[] {
  return [...extrasOf(files).values(), ...groupsOf(files).values()].flat();
}

/** The extras and the groups that the tests need. */
function chooseOptional(files: ProjectFiles, engines: EngineName[]): { extras: string[]; groups: string[] } {
  const listed = (kind: 'extra' | 'group', sets: Map<string, string[]>) =>
    [...sets].map(([name, packages]) => ({ kind, name, packages }));
  const extras = listed('extra', extrasOf(files));
  const groups = listed('group', groupsOf(files));
  const all = [...extras, ...groups];
  const isOnlyForEngines = ({ packages }: { packages: string[] }) =>
    hasDriverFor(engines, packages) &&
    enginesWithDrivers('python', packages.join('\n')).every((owner) => engines.some((engine) => serves(owner, engine)));
  const forTests = (some: typeof all) => FOR_TESTS.flatMap((wanted) => some.filter(({ name }) => name === wanted));
  // With no lock file, the packages of two groups may not go together.
  const testGroups = installerOf(files) === 'pip' ? forTests(groups).slice(0, 1) : forTests(groups);
  const chosen = new Set([...forTests(extras).slice(0, 1), ...testGroups, ...all.filter(isOnlyForEngines)]);

  // What is still missing comes with the smallest that has it, whatever else is in there.
  const base = basePackages(files);
  const smallestFirst = all.toSorted((a, b) => a.packages.length - b.packages.length);
  const needs = [hasPytest, ...engines.map((engine) => (packages: string[]) => hasDriverFor([engine], packages))];
  for (const isMetBy of needs) {
    if (isMetBy([...base, ...[...chosen].flatMap(({ packages }) => packages)])) continue;
    const found = smallestFirst.find(({ packages }) => isMetBy(packages));
    if (found) chosen.add(found);
  }
  const namesOf = (wanted: string) => [...chosen].filter(({ kind }) => kind === wanted).map(({ name }) => name);
  return { extras: namesOf('extra'), groups: namesOf('group') };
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
  const { extras, groups } = chooseOptional(files, engines);
  const isPackage = pyproject.project || pyproject['build-system'] || files.has('setup.py');
  if (isPackage) words.push(extras.length > 0 ? `-e ".[${extras.join(',')}]"` : '-e .');
  words.push(...groups.map((group) => `--group ${group}`));
  return [...words, ...packagesOfHabits(files, engines, calls).map(quote)];
}

/** What runs the project's own Python. */
export function pythonOf(files: ProjectFiles): string {
  const installer = installerOf(files);
  if (installer === 'uv') return 'uv run --no-sync python';
  return installer === 'poetry' ? 'poetry run python' : 'python';
}

/** Poetry fails where it finds no package of the project's name to install, as in most applications. */
function lacksOwnPackage(files: ProjectFiles): boolean {
  const poetry = poetryTable(files);
  const name = asMap(readPyproject(files).project).name ?? poetry.name;
  if (typeof name !== 'string' || poetry.packages || poetry['package-mode'] === false) return false;
  const module = name.toLowerCase().replace(/[-.]/g, '_');
  return ![module, `${module}.py`].some((each) => files.has(each) || files.has(`src/${each}`));
}

/** Installs what the project declares. `pip` adds more to the same environment. */
function managedInstall(files: ProjectFiles, engines: EngineName[]): { install: string; pip: string } | undefined {
  const { extras, groups } = chooseOptional(files, engines);
  const flags = (flag: string, names: string[]) => names.map((name) => ` ${flag} ${quote(name)}`).join('');
  switch (installerOf(files)) {
    case 'uv': {
      // The workspace's top may have the test runner.
      const members = isInUvWorkspace(files) ? ' --all-packages' : '';
      const install = `pipx install uv && uv sync${members}${flags('--extra', extras)}${flags('--group', groups)}`;
      return { install, pip: 'uv pip' };
    }
    case 'poetry': {
      const root = lacksOwnPackage(files) ? ' --no-root' : '';
      const install = `pipx install poetry && poetry install${root}${flags('--extras', extras)}${flags('--with', groups)}`;
      return { install, pip: 'poetry run pip' };
    }
    case 'pipenv':
      // "pipenv run" would put a .env file over the profile's variables.
      return {
        install: 'python -m pip install pipenv && python -m pipenv install --dev --system',
        pip: 'python -m pip',
      };
    case 'pip':
      return undefined;
  }
}

/** `more` is what the tests need though the project may not name it. */
export function installCommand(
  files: ProjectFiles,
  engines: EngineName[],
  calls: Call[],
  more: { pytest: boolean; drivers: string[] },
): string {
  const drivers = more.drivers.map(quote);
  const managed = managedInstall(files, engines);
  if (managed) {
    const declaresPytest = hasPytest([...basePackages(files), ...optionalPackages(files), files.read('Pipfile')]);
    const missing = more.pytest && !declaresPytest ? [...drivers, 'pytest'] : drivers;
    return missing.length > 0 ? `${managed.install} && ${managed.pip} install ${missing.join(' ')}` : managed.install;
  }
  const words = [...new Set([...pipArguments(files, engines, calls), ...drivers, ...(more.pytest ? ['pytest'] : [])])];
  // --group came with pip 25.1.
  const upgrade = words.some((word) => word.startsWith('--group')) ? 'python -m pip install --upgrade pip && ' : '';
  return `${upgrade}python -m pip install ${words.join(' ') || 'django'}`;
}
