// How to install a Python project, with its tests' packages and a driver for each engine.

import { quote } from 'shlex';
import type { EngineName } from '../../../engines/registry.ts';
import { engineIn, serves } from '../../../engines/words.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { Call } from '../../../scaffold/habits/habits.ts';
import { isUnknown, unquoted, withoutOptions } from '../../../scaffold/habits/shell.ts';
import { asMap } from '../../../shared/formats/values.ts';
import { hatchInstalls } from './hatch.ts';
import { chooseOptional, declaresPytest, type Optional, REQUIREMENTS } from './optional-packages.ts';
import { installerOf, isInUvWorkspace, poetryTable, readPyproject } from './pyproject.ts';
import { toxLines } from './tox.ts';

/** What a CI job installs for its other steps. */
const TOOLS =
  /^(pip|wheel|tox[\w-]*|nox|poetry|uv|hatch|pdm|flit|build|twine|coveralls|codecov|flake8|ruff|black|mypy|pre-commit)\b/i;

/** The packages that the project's CI, tox and Hatch install by name. */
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
  const names = [
    ...ofCi.filter((word) => !isUnknown(word)).map(unquoted),
    ...ofTox.map(({ line }) => line),
    ...hatchInstalls(files).packages,
  ];
  return [...new Set(names)].filter(
    (name) => /^[a-z][\w.-]*(\[[\w,]+\])?( *[<>=~!][\w.*,<>=~! ]+)?$/i.test(name) && !TOOLS.test(name),
  );
}

function pipArguments(files: ProjectFiles, { extras, groups }: Optional): string[] {
  const isForOthers = (name: string) => /docs?\b|lint|release|publish/.test(name);
  const words = files
    .find(REQUIREMENTS)
    .filter((name) => !isForOthers(name))
    .map((name) => `-r ${name}`);
  const pyproject = readPyproject(files);
  const isPackage = pyproject.project || pyproject['build-system'] || files.has('setup.py');
  if (isPackage) words.push(extras.length > 0 ? `-e ".[${extras.join(',')}]"` : '-e .');
  words.push(...groups.map((group) => `--group ${group}`));
  return words;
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
function managedInstall(
  files: ProjectFiles,
  { extras, groups }: Optional,
): { install: string; pip: string } | undefined {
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
  const optional = chooseOptional(files, engines, calls);
  const managed = managedInstall(files, optional);
  if (managed) {
    const missing = more.pytest && !declaresPytest(files) ? [...drivers, 'pytest'] : drivers;
    return missing.length > 0 ? `${managed.install} && ${managed.pip} install ${missing.join(' ')}` : managed.install;
  }
  const byName = [
    ...packagesOfHabits(files, engines, calls).map(quote),
    ...drivers,
    ...(more.pytest ? ['pytest'] : []),
  ];
  const words = [...new Set([...pipArguments(files, optional), ...byName])];
  // --group came with pip 25.1.
  const upgrade = words.some((word) => word.startsWith('--group')) ? 'python -m pip install --upgrade pip && ' : '';
  return `${upgrade}python -m pip install ${words.join(' ') || 'django'}`;
}
