import { quote } from 'shlex';
import type { EngineName } from '../../engines/registry.ts';
import { engineIn, stemsOf } from '../../engines/words.ts';
import { enginesWithDrivers } from '../../scaffold/drivers.ts';
import { programOf, withoutOptions } from '../../scaffold/habits/shell.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import {
  namedIn,
  type ProfilePart,
  type ProjectReader,
  type Situation,
  SKIPS_OTHERS,
  type TestCommand,
} from '../../scaffold/project.ts';
import { backendFor, djangoPart, settingsModuleOf } from './init/django.ts';
import { hatch } from './init/hatch.ts';
import { REQUIREMENTS } from './init/optional-packages.ts';
import { installCommand, pythonOf } from './init/packages.ts';
import { pythonFor } from './init/python-version.ts';
import { SqlAlchemy } from './init/sqlalchemy.ts';
import { tox } from './init/tox.ts';
import { migrationTool } from './migrations.ts';

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', 'tox.ini', 'pytest.ini', 'manage.py'];

/** They are for coverage or a report, or stop at the first failure. */
const NOT_NEEDED = /^(--cov[\w-]*|--junit-?xml|-x|--exitfirst|--maxfail|--failfast)(=|$)/;
const NOT_NEEDED_WITH_VALUE = /^--(cov(-report|-config|-fail-under)?|junit-?xml|maxfail)$/;

/** What follows `python`. */
function testWords(words: string[]): string[] | undefined {
  if (words.includes('install') || /^(echo|which|chmod|flake8|ruff|black|mypy|isort|pylint)$/.test(programOf(words[0])))
    return undefined;
  const after = (index: number) => withoutOptions(words.slice(index + 1), NOT_NEEDED, NOT_NEEDED_WITH_VALUE);
  for (const [index, word] of words.entries()) {
    const program = programOf(word);
    if (/^py\.?test$/.test(program)) return ['-m pytest', ...after(index)];
    if (program === 'unittest') return ['-m unittest', ...after(index)];
    if (/^django(-admin)?(\.py)?$/.test(program) && words[index + 1] === 'test') return ['-m django', ...after(index)];
    const isOwnRunner =
      /^(run_?tests?|tests?)\.py$/.test(program) || (program === 'manage.py' && words[index + 1] === 'test');
    if (isOwnRunner) return [word, ...after(index)];
  }
  return undefined;
}

/** Each profile names Django's settings by itself, and xdist may be CI's alone. */
function withoutOptionsOfOthers(words: string[], project: { namesSettings: boolean; hasXdist: boolean }): string[] {
  const leavesSettings = project.namesSettings && !words.some((word) => engineIn(word));
  const rest = leavesSettings ? withoutOptions(words, /^--(settings|ds)(=|$)/) : words;
  return project.hasXdist
    ? rest
    : withoutOptions(rest, /^(-n|--numprocesses|--dist\b)/, /^(-n|--numprocesses|--dist)$/);
}

function testsBy(python: string, words: string[]): TestCommand {
  const line = [python, ...words].join(' ');
  if (words[0] === '-m pytest') return { command: `${line} --junitxml=junit.xml` };
  if (words[1] !== 'test')
    return {
      command: line,
      todo: [`"${words[0]}" writes no report, so a failing test is not named. pytest does, with --junitxml=junit.xml.`],
    };
  return {
    command: /--no-?input/.test(line) ? line : `${line} --noinput`,
    todo: ['"manage.py test" writes no report. With pytest-django, use: python -m pytest --junitxml=junit.xml'],
  };
}

const readPython: ProjectReader = (files) => {
  const manifests = [...MANIFESTS.filter((name) => files.has(name)), ...files.find(REQUIREMENTS)];
  if (manifests.length === 0) return undefined;
  const text = files.read(...manifests, ...files.find(/settings[\w/]*\.py$/)).replace(/^\s*#.*/gm, '');
  const frameworks = namedIn(text, { Django: /django/i, SQLAlchemy: /sqlalchemy|sqlmodel/i });
  const hasPytest = /pytest/i.test(text) || !files.has('manage.py');
  const python = pythonOf(files);
  const settings = frameworks.includes('Django') ? settingsModuleOf(files) : undefined;
  const readsUrl = /dj_database_url\.config\(|env\.db(_url)?\(/.test(text);
  const sqlAlchemy = frameworks[0] === 'SQLAlchemy' ? new SqlAlchemy(files, text) : undefined;

  const profilePart = (engine: EngineName, situation: Situation): ProfilePart => {
    const part =
      sqlAlchemy?.profilePart(engine, situation) ??
      djangoPart(engine, settings, { ...situation, isReached: situation.isReached || readsUrl });
    if (situation.absent.length === 0) return part;
    const PYTEST_ADDOPTS = `-k "not (${stemsOf(situation.absent).join(' or ')})"`;
    return {
      ...part,
      keys: { ...part.keys, env: { ...part.keys?.env, PYTEST_ADDOPTS } },
      guessed: [...(part.guessed ?? []), SKIPS_OTHERS],
    };
  };
  const missingDrivers = (engines: EngineName[]) => {
    if (sqlAlchemy) return sqlAlchemy.missingPackages(engines);
    const backends = settings ? engines.flatMap((engine) => backendFor(engine) ?? []) : [];
    return backends.map(({ driver }) => driver).filter((driver) => !text.includes(driver.replace(/\[.*/, '')));
  };
  return {
    found: ['Python', ...frameworks],
    // A driver's package, or a backend in Django's settings.
    engines: enginesWithDrivers('python', text),
    usualTests: testsBy(python, hasPytest ? ['-m pytest'] : ['manage.py', 'test']),
    runner: {
      wordsOf(words) {
        const own = testWords(words);
        return own && withoutOptionsOfOthers(own, { namesSettings: !!settings, hasXdist: /xdist/.test(text) });
      },
      commandFor(words, { directory }) {
        const tests = testsBy(python, words);
        const isElsewhere = directory !== '.' && files.has(directory);
        return isElsewhere ? { ...tests, command: `cd ${quote(directory)} && ${tests.command}` } : tests;
      },
    },
    installCommand: (engines, calls) =>
      installCommand(files, engines, calls, { pytest: hasPytest, drivers: missingDrivers(engines) }),
    toolchain: (ciInputs) => pythonFor(files, ciInputs['python-version']),
    profilePart,
    // Django tests on SQLite in memory, whatever file is named.
    ignoresDatabaseFile: frameworks.includes('Django'),
    connectionFor: (engine, other) => sqlAlchemy?.connectionFor(engine, other),
    connectAdvice: frameworks.includes('Django')
      ? "Make Django's settings read DATABASE_URL, with dj-database-url or django-environ, if they do not yet."
      : 'Make the tests connect to DATABASE_URL, if they do not yet.',
  };
};

export const init: InitLanguage = {
  read: readPython,
  modules: /\.py$/,
  variableReader: /environ(?:\.get|\.setdefault|\.pop)?/,
  runnerVariables: /^(DJANGO_SETTINGS_MODULE|DJANGO_CONFIGURATION|PYTHONPATH)$/,
  taskRunners: [tox, hatch],
  migrationCommand: /\balembic upgrade/i,
  tools: ['pip'],
  migrationTool,
};
