import type { EngineName } from '../../engines/registry.ts';
import { isMysqlFamily, namedIn, type ProjectFiles, type ProjectReader } from './project.ts';

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', 'tox.ini', 'pytest.ini', 'manage.py'];
const REQUIREMENTS = /^([\w-]*requirements[\w.-]*|requirements\/[\w.-]+)\.txt$/;

/** A driver's package, or a backend in Django's settings. */
const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /psycopg|asyncpg|pg8000|backends\.postg/i,
  mysql: /mysqlclient|pymysql|aiomysql|asyncmy|mysql-connector|backends\.mysql/i,
  mariadb: /(^|["'])mariadb\s*([<>=~"']|$)/m,
  sqlserver: /pymssql|mssql-django/i,
  oracle: /oracledb|cx.oracle|backends\.oracle/i,
  sqlite: /aiosqlite|backends\.sqlite3|sqlite:\/\//i,
};

/** SQLAlchemy's names for the drivers, each with its package. Its default for PostgreSQL changed in version 2.1. */
const POSTGRES_DRIVERS = { psycopg2: /psycopg2/i, psycopg: /psycopg/i, asyncpg: /asyncpg/i, pg8000: /pg8000/i };
const MYSQL_DRIVERS = {
  pymysql: /pymysql/i,
  mysqlconnector: /mysql-connector/i,
  aiomysql: /aiomysql/i,
  asyncmy: /asyncmy/i,
};

function sqlAlchemyScheme(engine: EngineName, text: string): string | undefined {
  const schemeOf = (dialect: string, drivers: Record<string, RegExp>) => {
    const [driver] = namedIn(text, drivers);
    return driver && `${dialect}+${driver}`;
  };
  if (engine === 'postgresql') return schemeOf('postgresql', POSTGRES_DRIVERS);
  if (isMysqlFamily(engine) && !/mysqlclient/i.test(text)) return schemeOf('mysql', MYSQL_DRIVERS);
  return engine === 'sqlite' ? schemeOf('sqlite', { aiosqlite: /aiosqlite/i }) : undefined;
}

/** The package itself, with its extra or dependency group for tests. */
function pipArguments(files: ProjectFiles): string[] {
  const words = files.find(REQUIREMENTS).map((name) => `-r ${name}`);
  const pyproject = files.read('pyproject.toml');
  const keyIn = (table: string) => {
    const body = pyproject.split(`[${table}]`)[1]?.split(/^\[/m)[0] ?? '';
    return ['test', 'tests', 'testing', 'ci', 'dev'].find((key) => new RegExp(`^${key}\\s*=`, 'm').test(body));
  };
  const [extra, group] = [keyIn('project.optional-dependencies'), keyIn('dependency-groups')];
  if (/^\[project\]/m.test(pyproject) || files.has('setup.py')) words.push(extra ? `-e ".[${extra}]"` : '-e .');
  if (group) words.push(`--group ${group}`);
  return words;
}

function environmentOf(files: ProjectFiles, usesPytest: boolean): { install: string; python: string } {
  if (files.has('uv.lock')) return { install: 'pipx install uv && uv sync', python: 'uv run python' };
  if (files.has('poetry.lock'))
    return { install: 'pipx install poetry && poetry install', python: 'poetry run python' };
  const words = [...pipArguments(files), ...(usesPytest ? ['pytest'] : [])];
  // --group came with pip 25.1.
  const upgrade = words.some((word) => word.startsWith('--group')) ? 'python -m pip install --upgrade pip && ' : '';
  return { install: `${upgrade}python -m pip install ${words.join(' ') || 'django'}`, python: 'python' };
}

export const readPython: ProjectReader = (files) => {
  const manifests = [...MANIFESTS.filter((name) => files.has(name)), ...files.find(REQUIREMENTS)];
  if (manifests.length === 0) return undefined;
  const text = files.read(...manifests, ...files.find(/settings[\w/]*\.py$/)).replace(/^\s*#.*/gm, '');
  const frameworks = namedIn(text, { Django: /django/i, SQLAlchemy: /sqlalchemy/i });
  const usesPytest = /pytest/i.test(text) || !files.has('manage.py');
  const { install, python } = environmentOf(files, usesPytest);

  const todo = [
    frameworks.includes('Django')
      ? "Make Django's settings read DATABASE_URL, with dj-database-url or django-environ, if they do not yet."
      : 'Make the tests connect to DATABASE_URL, if they do not yet.',
  ];
  if (!usesPytest)
    todo.push('"manage.py test" writes no report. With pytest-django, use: python -m pytest --junitxml=junit.xml');
  return {
    found: ['Python', ...frameworks],
    engines: namedIn(text, DRIVERS),
    testCommand: usesPytest ? `${python} -m pytest --junitxml=junit.xml` : `${python} manage.py test --noinput`,
    installCommand: install,
    profileKeys(engine) {
      const scheme = frameworks[0] === 'SQLAlchemy' && sqlAlchemyScheme(engine, text);
      return scheme ? { 'url-scheme': scheme } : {};
    },
    todo,
  };
};
