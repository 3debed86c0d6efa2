// Which of a Python project's extras and dependency groups its tests need.

import type { EngineName } from '../../../engines/registry.ts';
import { serves } from '../../../engines/words.ts';
import { enginesWithDrivers } from '../../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../../scaffold/files.ts';
import type { Call } from '../../../scaffold/habits/habits.ts';
import { unquoted } from '../../../scaffold/habits/shell.ts';
import { asMap, asTexts } from '../../../shared/formats/values.ts';
import { optionValues } from '../../../shared/words.ts';
import { hatchInstalls } from './hatch.ts';
import { installerOf, poetryTable, readPyproject } from './pyproject.ts';
import { toxLines } from './tox.ts';

export const REQUIREMENTS = /^((tests?\/)?[\w-]*requirements[\w.-]*|requirements\/[\w.-]+)\.txt$/;

const FOR_TESTS = ['test', 'tests', 'testing', 'ci', 'dev'];
const INSTALLS = /\b((pip3?|poetry|pdm) install|(uv|poetry) sync)\b/;

interface PackageSet {
  kind: 'extra' | 'group';
  name: string;
  packages: string[];
}

export interface Optional {
  extras: string[];
  groups: string[];
}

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
    ...Object.keys(asMap(poetryTable(files)['dev-dependencies'])),
    ...(installerOf(files) === 'pip' ? [files.read(...files.find(REQUIREMENTS))] : []),
  ];
}

export function declaresPytest(files: ProjectFiles): boolean {
  const optional = [...extrasOf(files).values(), ...groupsOf(files).values()].flat();
  return hasPytest([...basePackages(files), ...optional, files.read('Pipfile')]);
}

const itemsOf = (lists: string[]) => lists.flatMap((list) => list.split(/[\s,]+/));

/** Those of `all` that the project's CI always installs before its tests, or that tox or Hatch does. */
function installedByHabits(all: PackageSet[], files: ProjectFiles, calls: Call[]): PackageSet[] {
  const installs = ({ words, condition }: Call) => INSTALLS.test(words.join(' ')) && condition === '';
  const words = calls.filter(installs).flatMap((call) => call.words.map(unquoted));
  const ofOwnPath = words.flatMap((word) => /^(?:-e)?\.\/?\[(.*)\]$/.exec(word)?.[1] ?? []);
  const ofTox = toxLines(files.read('tox.ini'), 'extras').flatMap(({ factors, line }) => (factors ? [] : line));
  const ofOptions = optionValues(words, '-E', '--extra', '--extras');
  const named = {
    extra: itemsOf([...ofOptions, ...ofOwnPath, ...ofTox, ...hatchInstalls(files).extras]),
    group: itemsOf(optionValues(words, '--group', '--with')),
  };
  return all.filter(({ kind, name }) => words.includes(`--all-${kind}s`) || named[kind].includes(name));
}

/** The extras and the groups that the tests need. `calls` are the commands that the project's CI runs before them. */
export function chooseOptional(files: ProjectFiles, engines: EngineName[], calls: Call[]): Optional {
  const listed = (kind: PackageSet['kind'], sets: Map<string, string[]>) =>
    [...sets].map(([name, packages]) => ({ kind, name, packages }));
  const extras = listed('extra', extrasOf(files));
  const groups = listed('group', groupsOf(files));
  const all = [...extras, ...groups];
  const isOnlyForEngines = ({ packages }: PackageSet) =>
    hasDriverFor(engines, packages) &&
    enginesWithDrivers('python', packages.join('\n')).every((owner) => engines.some((engine) => serves(owner, engine)));
  const forTests = (some: PackageSet[]) => FOR_TESTS.flatMap((wanted) => some.filter(({ name }) => name === wanted));
  // With no lock file, the packages of two groups may not go together.
  const testGroups = installerOf(files) === 'pip' ? forTests(groups).slice(0, 1) : forTests(groups);
  const chosen = new Set([
    ...forTests(extras).slice(0, 1),
    ...testGroups,
    ...all.filter(isOnlyForEngines),
    ...installedByHabits(all, files, calls),
  ]);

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
