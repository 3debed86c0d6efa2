// What `init` takes from a project's CI, tasks and code. Each project is ours, in the shape of public ones.

import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { initialised } from '../../support/init.ts';

const workflow = (job) => ({ '.github/workflows/ci.yml': stringify({ on: 'push', jobs: { test: job } }) });
const scripts = (all) => ({ 'package.json': JSON.stringify({ scripts: all }) });
const PYTHON = { 'requirements.txt': 'pytest' };
const PYTEST = (args = '') => `python -m pytest ${args}--junitxml=junit.xml`;
const GO = (args) => `go run gotest.tools/gotestsum@v1.13.0 --junitfile junit.xml -- -count=1 ${args}`;
const MOCHA = '--reporter=xunit --reporter-option=output=junit.xml';
const PARTS = '${db.username}:${db.password}@${db.host}:${db.port}';

describe('the test command', () => {
  test.for(
    Object.entries({
      "a runner of the project's own": [
        { ...PYTHON, ...workflow({ steps: [{ run: 'flake8 tests.py\ncoverage run runtests.py -v2 > log' }] }) },
        'python runtests.py -v2',
      ],
      'a script that CI calls': [
        {
          ...PYTHON,
          ...workflow({ steps: [{ run: 'scripts/test' }] }),
          'scripts/test':
            '#!/bin/sh\nBIN=""\nif [ -d v ]; then BIN=v/; fi\n${BIN}pytest --cov=a --cov-report xml -x suite $@',
        },
        PYTEST('suite '),
      ],
      "a Makefile's prerequisites and variables": [
        {
          ...PYTHON,
          Makefile: 'OPTS = -q $(MORE)\nMORE := suite\ntest: lint run\nlint:\n\truff .\nrun:\n\t@pytest $(OPTS)\n',
        },
        PYTEST('-q suite '),
      ],
      tox: [{ 'tox.ini': '[testenv]\ncommands =\n  {envpython} -m pytest {posargs:suite}\n' }, PYTEST('suite ')],
      GitLab: [
        { ...PYTHON, '.gitlab-ci.yml': 'unit:\n  script: [pytest small]\nall:\n  script: [pytest large]' },
        PYTEST('large '),
      ],
      'the job that has a database': [
        {
          ...PYTHON,
          '.github/workflows/ci.yml': stringify({
            jobs: {
              a: { steps: [{ run: 'pytest a' }] },
              b: { services: { db: { image: 'postgres' } }, steps: [{ run: 'pytest b' }] },
            },
          }),
        },
        PYTEST('b '),
      ],
      'a chain of scripts': [
        scripts({ pretest: 'tsc', test: 'npm run lint && nyc --check mocha --bail "t/**" && tsd', lint: 'eslint .' }),
        `npx tsc && npx mocha "t/**" ${MOCHA}`,
      ],
      'a script that builds first': [
        scripts({ test: 'npm run build && mocha', build: 'babel src -d lib && cp -R src/assets lib' }),
        `npm run build && npx mocha ${MOCHA}`,
      ],
      "Go's module with the drivers": [
        {
          'go.mod': 'module m',
          'a_test.go': '',
          'example/go.mod': 'require github.com/lib/pq v1\nrequire github.com/go-sql-driver/mysql v1',
          'example/a_test.go': '',
          'internal/db/go.mod': 'require github.com/lib/pq v1',
          'internal/db/a_test.go': '',
          Makefile: 'test:\n\tfor d in $(DIRS); do (cd $$d && go test -race -tags db); done',
        },
        `cd internal/db && ${GO('-tags db ./...')}`,
      ],
      "Gradle's tasks for tests alone": [
        { 'build.gradle': '', ...workflow({ steps: [{ run: 'gradle build integrationTest publish -x slowTest' }] }) },
        'gradle test integrationTest',
      ],
      'files that make no sense': [
        {
          ...PYTHON,
          '.github/workflows/a.yml': 'jobs: [',
          '.github/workflows/b.yml': 'jobs: { a: 1 }',
          Makefile: 'test: test\nA = $(A)$(A)\n\t$(A)',
        },
        PYTEST(),
      ],
    }),
  )('from %s', async ([, [files, command]]) => {
    expect((await initialised(files, ['postgresql'])).inputs['test-command']).toBe(command);
  });

  test("what differs between engines goes into each profile, with the profile's connection", async () => {
    const include = [
      { db: 'postgres', args: '--url postgresql+pg8000://me@localhost/t' },
      { db: 'mysql', args: '--url=mysql://me@localhost/t --slow' },
    ];
    const files = {
      ...PYTHON,
      ...workflow({ strategy: { matrix: { include } }, steps: [{ run: 'pytest -q ${{ matrix.args }}' }] }),
    };
    const { inputs, profiles, said } = await initialised(files, ['postgresql', 'mariadb']);
    expect([inputs['test-command'], profiles.postgresql.env, profiles.mariadb.env]).toEqual([
      PYTEST('-q $TEST_ARGUMENTS '),
      { TEST_ARGUMENTS: `--url postgresql+pg8000://${PARTS}/\${db.database}` },
      { TEST_ARGUMENTS: '--url=${db.url} --slow' },
    ]);
    expect(said).toContain(`Next: db-matrix run -- '${inputs['test-command']}'`);
  });

  test.for([
    ['"t/**/*.js"', 't/**/*.js'],
    ['--recursive t/', '--recursive t/'],
    ['t/common', 't/postgres/a.js'],
  ])("after a run of %s, one of an engine's file leaves that engine with %s", async ([first, expected]) => {
    const files = scripts({ test: `mocha ${first} && npm run test:pg`, 'test:pg': 'mocha t/postgres/a.js' });
    const { inputs, profiles } = await initialised(files, ['postgresql', 'sqlite']);
    const command = inputs['test-command'].replace('$TEST_ARGUMENTS', profiles.postgresql.env?.TEST_ARGUMENTS);
    expect(command.replaceAll('"', '')).toBe(`npx mocha ${expected} ${MOCHA}`);
  });
});

test("a migration that CI runs becomes a hook, which never keeps the job's own URL", async () => {
  const steps = [{ run: 'migrate -database postgresql://me@staging/shop up' }, { run: 'pytest' }];
  const { profiles } = await initialised({ ...PYTHON, ...workflow({ steps }) }, ['postgresql']);
  expect(profiles.postgresql.migrate).toBe('migrate -database "${db.url}" up');
});

test('a workflow or a manifest that cannot be parsed is named, with its line', async () => {
  const files = { 'pyproject.toml': '[project]\nname = a', '.github/workflows/ci.yml': 'jobs:\n\ta: 1' };
  expect((await initialised(files, ['postgresql'])).said).toMatch(
    /Left to do:.*pyproject.toml:2 was passed over.*ci.yml:2 was/s,
  );
});

describe('the variables', () => {
  test.for(
    Object.entries({
      "CI's matrix": [
        workflow({
          strategy: { matrix: { db: ['sqlite3', 'pg', 'mysql8'] } },
          env: { SHOP_BACKEND: '${{ matrix.db }}' },
          steps: [{ run: 'pytest' }],
        }),
        [{ SHOP_BACKEND: 'pg' }, { SHOP_BACKEND: 'mysql8' }, { SHOP_BACKEND: 'sqlite3' }],
      ],
      "tox's factors": [
        {
          'tox.ini':
            '[testenv]\nsetenv =\n  TZ = UTC\n  postgres: SETTINGS=t.postgres\n  mysql: SETTINGS = t.mysql\ncommands = pytest',
        },
        [{ TZ: 'UTC', SETTINGS: 't.postgres' }, { TZ: 'UTC', SETTINGS: 't.mysql' }, { TZ: 'UTC' }],
      ],
      'a class of settings': [
        {
          ...workflow({ steps: [{ run: 'SHOP_MODE=test SHOP=1 pytest' }] }),
          'shop/config.py': 'class Settings(BaseSettings):\n  SHOP_MODE: str',
        },
        Array(3).fill({ SHOP_MODE: 'test' }),
      ],
      'conditions that choose an engine': [
        {
          'tests/settings.py': `if os.environ.get('SQLITE'):\n  pass\nelif os.getenv("USE_POSTGRES", "false") == "true":\n  pass`,
          'tests/setup.js': 'if (!process.env.MYSQL_TESTS) { skip() }',
        },
        [{ USE_POSTGRES: 'true' }, { MYSQL_TESTS: '1' }, { SQLITE: '1' }],
      ],
      'conditions that choose none': [
        {
          'tests/settings.py': `if os.getenv("SKIP_SQLITE"):\n  pass\nif os.getenv("MYSQL"):\n  open(os.getenv("MYSQL"))`,
          'shop/main.py': 'if os.getenv("USE_POSTGRES"):\n  pass',
        },
        [undefined, undefined, undefined],
      ],
      'tests that fall back on memory': [
        {
          'tests/db.py': `url = os.getenv("SHOP_DB_URL")\nreturn url if url else "sqlite:///:memory:"`,
          'tests/files.py': `os.getenv("OLD_DB_URL")\nurls = ["sqlite:///:memory:", "sqlite:///old.db"]`,
          'tests/web.py': `app.config["WEB_DB_URL"] = url`,
        },
        [
          { SHOP_DB_URL: '${db.url}', OLD_DB_URL: '${db.url}' },
          { SHOP_DB_URL: '${db.url}', OLD_DB_URL: '${db.url}' },
          { SHOP_DB_URL: 'sqlite:///:memory:', OLD_DB_URL: '${db.url}' },
        ],
      ],
      'a default, and the comparisons of another file': [
        {
          'tests/main.js': `const type = process.env.DB || 'sqlite'; connect(type)`,
          'tests/connect.js': `require('pg'); if (type === 'postgres') {} switch (type) { case "mysql": }`,
        },
        [{ DB: 'postgres' }, { DB: 'mysql' }, { DB: 'sqlite' }],
      ],
      'a run that moves only one of two databases': [
        {
          ...workflow({ steps: [{ run: 'MAIN_DB=postgres://u@localhost/t pytest' }] }),
          'conftest.py': 'os.getenv("MAIN_DB", "sqlite://:memory:")\nos.getenv("LOG_DB", "sqlite://:memory:")',
        },
        [
          { MAIN_DB: `postgres://${PARTS}/\${db.database}` },
          { MAIN_DB: '${db.url}', LOG_DB: '${db.url}' },
          { MAIN_DB: 'sqlite://:memory:', LOG_DB: 'sqlite://:memory:' },
        ],
      ],
      'a list of URLs': [
        workflow({
          steps: [{ run: 'pytest', env: { URLS: 'sqlite+aio:///t,\npostgres://u@localhost/t_{}?a=1,\nu:p@/t' } }],
        }),
        [
          { URLS: `postgres://${PARTS}/t_{}?a=1` },
          { URLS: '${db.username}:${db.password}@tcp(${db.host}:${db.port})/${db.database}' },
          { URLS: 'sqlite+aio:///${db.database}' },
        ],
      ],
      'the code': [
        {
          'tests/conftest.py': `os.environ.get("DB_PORT_MYSQL", "3306"), os.getenv('SHOP_DB_URI'), os.environ["REDIS_DB"], os.getenv("PGHOST"), os.getenv("MYSQL_PW")
{"postgres": 1, "sqlite": 2}[os.environ["DIALECT"]]`,
        },
        [
          { SHOP_DB_URI: '${db.url}', DIALECT: 'postgres' },
          { DB_PORT_MYSQL: '${db.port}', SHOP_DB_URI: '${db.url}', MYSQL_PW: '${db.password}' },
          { SHOP_DB_URI: '${db.url}', DIALECT: 'sqlite' },
        ],
      ],
    }),
  )('from %s', async ([, [files, expected]]) => {
    const engines = ['postgresql', 'mariadb', 'sqlite'];
    const { profiles } = await initialised({ ...PYTHON, ...files }, engines);
    expect(engines.map((engine) => profiles[engine].env)).toEqual(expected);
  });

  test.for([
    ['fall back on their own', ' or "postgres://u@localhost/t"', ' or "mysql://u@localhost/t"', '-k "not (mysql)"'],
    ['have no other', '', '', undefined],
  ])(
    "where each server has a variable, and the tests %s URL, another server's are skipped as needed",
    async ([, pg, mysql, options]) => {
      const files = { 'tests/a.py': `os.getenv("PG_URI")${pg}`, 'tests/b.py': `os.getenv("MYSQL_URI")${mysql}` };
      const { profiles } = await initialised({ ...PYTHON, ...files }, ['postgresql']);
      expect(profiles.postgresql.env.PYTEST_ADDOPTS).toBe(options);
    },
  );

  test("a variable with the port of a database's service gets the profile's, and another port stays", async () => {
    const files = {
      ...workflow({ steps: [{ run: 'SHOP_PORT=54320 WEB_PORT=8080 pytest' }] }),
      'compose.yml': 'services: { db: { image: postgres, ports: ["54320:5432"] } }',
      'conftest.py': 'os.getenv("SHOP_PORT"), os.getenv("WEB_PORT")',
    };
    const { profiles } = await initialised({ ...PYTHON, ...files }, ['postgresql']);
    expect(profiles.postgresql.env).toEqual({ SHOP_PORT: '${db.port}', WEB_PORT: '8080' });
  });

  test.for([
    ['SHOP_DB_URL', 'strict'],
    ['SHOP_DB_NAME', undefined],
  ])('SQLite, whose tests read %s, has the proof %s', async ([name, proof]) => {
    const { profiles } = await initialised({ ...PYTHON, 'conftest.py': `os.getenv("${name}")` }, ['sqlite']);
    expect(profiles.sqlite.proof).toBe(proof);
  });

  test('a service with no password gives an account with none', async () => {
    const compose =
      'services:\n  a: { image: "mysql:5", environment: [MYSQL_USER=root] }\n  b: { image: postgres, ports: ["5433:5432"] }';
    const { profiles } = await initialised({ ...PYTHON, 'compose.yml': compose }, ['mariadb', 'postgresql']);
    expect(profiles).toMatchObject({
      mariadb: { username: 'root', password: '' },
      postgresql: { url: 'jdbc:postgresql://localhost:5433/postgres', username: 'postgres', password: '' },
    });
  });

  test("no secret of CI's and nothing of a developer's .env is copied", async () => {
    const env = { POSTGRES_PASSWORD: '${{ secrets.PW }}', POSTGRES_USER: 'shop' };
    const files = {
      ...PYTHON,
      ...workflow({
        services: { db: { image: 'postgres', env } },
        env: { API_TOKEN: 'hush' },
        steps: [{ run: 'pytest' }],
      }),
      '.env': 'DATABASE_URL=postgres://me:hush@localhost/real',
      'test_a.py': 'os.environ["API_TOKEN"]',
    };
    expect((await initialised(files, ['postgresql'])).profiles.postgresql).toEqual({
      dependencies: [],
      database: 'shop',
      username: 'shop',
      proof: 'strict',
    });
  });
});

describe('Python', () => {
  test("a URL in CI that names no driver gets the project's only one", async () => {
    const ci = workflow({ steps: [{ run: 'pytest', env: { DATABASE_URL: 'postgresql://u@localhost/t' } }] });
    const { profiles } = await initialised({ 'requirements.txt': 'sqlalchemy\npsycopg2', ...ci }, ['postgresql']);
    expect(profiles.postgresql).toMatchObject({ 'url-scheme': 'postgresql+psycopg2' });
  });

  const SQLALCHEMY = { 'requirements.txt': 'sqlalchemy\npsycopg\nasyncpg\naiosqlite\npymysql\naiomysql' };
  test.for([
    ['create_engine(url)', 'a sync', ['postgresql+psycopg', 'mysql+pymysql', undefined]],
    ['create_async_engine(url)', 'an async', ['postgresql+asyncpg', 'mysql+aiomysql', 'sqlite+aiosqlite']],
  ])('with both kinds of driver, %s gives each profile %s one', async ([code, said, schemes]) => {
    const engines = ['postgresql', 'mariadb', 'sqlite'];
    const app = await initialised({ ...SQLALCHEMY, 'shop/db.py': code }, engines);
    expect(engines.map((engine) => app.profiles[engine]['url-scheme'])).toEqual(schemes);
    expect(app.said).toContain(`names ${said} driver`);
  });

  test('an engine that the project has no driver for gets one of each kind that it uses', async () => {
    const env = {
      SYNC_DB_URL: 'postgresql+psycopg2://u@localhost/t',
      ASYNC_DB_URL: 'postgresql+asyncpg://u@localhost/t',
    };
    const files = {
      'requirements.txt': 'sqlalchemy\npsycopg2\nasyncpg',
      ...workflow({ steps: [{ run: 'pytest', env }] }),
    };
    const { profiles, inputs } = await initialised(files, ['mariadb']);
    expect([Object.values(profiles.mariadb.env).map((url) => url.split(':')[0]), inputs['build-command']]).toEqual([
      ['mysql+pymysql', 'mysql+aiomysql'],
      'python -m pip install -r requirements.txt pymysql aiomysql pytest',
    ]);
  });

  const EXTRAS =
    '[project]\n[project.optional-dependencies]\npg = ["psycopg[binary]"]\nmy = ["pymysql"]\nall = ["psycopg", "oracledb"]';
  test.for([
    [{}, 'python -m pip install -e ".[pg]" pytest'],
    [{ 'uv.lock': '' }, 'pipx install uv && uv sync --extra pg && uv pip install pytest'],
    [{ 'poetry.lock': '' }, 'pipx install poetry && poetry install --extras pg && poetry run pip install pytest'],
  ])('the extra with the driver is installed, with %j', async ([files, command]) => {
    expect((await initialised({ 'pyproject.toml': EXTRAS, ...files }, ['postgresql'])).inputs['build-command']).toBe(
      command,
    );
  });

  const OPTIONAL = `[project]\ndependencies = ["psycopg", "pytest"]
[project.optional-dependencies]\nfast = ["orjson"]\nweb = ["flask"]\n[dependency-groups]\ntime = ["freezegun"]`;
  const installsBy = (run, more) => workflow({ steps: [{ run, ...more }, { run: 'pytest' }] });
  test.for([
    [installsBy('pip install -e ".[fast,gone]"'), 'python -m pip install -e ".[fast]" pytest'],
    [installsBy('pip install ".[fast]" other[web]', { if: 'matrix.fast' }), 'python -m pip install -e . pytest'],
    [{ 'tox.ini': '[testenv]\nextras =\n  web\n  py39: fast' }, 'python -m pip install -e ".[web]" pytest'],
    [
      { ...installsBy('uv sync --all-extras --group=time'), 'uv.lock': '' },
      'uv sync --extra fast --extra web --group time',
    ],
    [
      { Makefile: 'test: deps\n\tpytest\ndeps:\n\t@poetry install -E web', 'poetry.lock': '' },
      'poetry install --extras web',
    ],
    [
      { ...installsBy('poetry install --extras "web fast" --with time'), 'poetry.lock': '' },
      'poetry install --extras fast --extras web --with time',
    ],
  ])('the extras and groups that the project installs for its tests are installed (%#)', async ([files, command]) => {
    const { inputs } = await initialised({ 'pyproject.toml': OPTIONAL, ...files }, ['postgresql']);
    expect(inputs['build-command'].replace(/^pipx install \w+ && /, '')).toBe(command);
  });

  test.for([
    ['a script that CI runs', workflow({ steps: [{ run: 'hatch run +py=3.12 test:all' }] }), 'everything '],
    ['the script that is named for tests', {}, 'suite '],
  ])("Hatch's environment for tests gives the packages, and %s the command", async ([, ci, args]) => {
    const environments = `[tool.hatch.envs.default]\ndependencies = ["httpx", "ruff"]\nscripts.test = "pytest {args:suite}"
[tool.hatch.envs.test]\nextra-dependencies = ["trio"]\nfeatures = ["web"]\nscripts.all = ["ruff .", "pytest everything {args}"]
[tool.hatch.envs.docs]\ndependencies = ["mkdocs"]`;
    const { inputs } = await initialised({ 'pyproject.toml': `${OPTIONAL}\n${environments}`, ...ci }, ['postgresql']);
    expect(inputs).toMatchObject({
      'build-command': 'python -m pip install -e ".[web]" httpx trio pytest',
      'test-command': PYTEST(args),
    });
  });

  test("pytest among Poetry's dev-dependencies is not installed again", async () => {
    const { inputs } = await initialised({ 'pyproject.toml': '[tool.poetry.dev-dependencies]\npytest = "*"' }, [
      'sqlite',
    ]);
    expect(inputs['build-command']).toBe('pipx install poetry && poetry install');
  });
});

describe('the JVM', () => {
  const BOOT = { 'pom.xml': '<project><parent><groupId>org.springframework.boot</groupId></parent></project>' };
  const inResources = (...names) => Object.fromEntries(names.map((name) => [`src/main/resources/${name}`, '']));
  const SCRIPTS = inResources('db/h2/schema.sql', 'db/postgres/schema.sql', 'db/mysql/schema.sql');

  test.for([
    ['application.properties', 'kind=h2\nserver.name=h2o', 'kind', ['postgres', 'mysql']],
    [
      'application.yml',
      'a:\n  locations: classpath:db/h2',
      'a.locations',
      ['classpath:db/postgres', 'classpath:db/mysql'],
    ],
    ['application.yml', 'a: classpath:db/{vendor}', 'a', ['classpath:db/postgres', 'classpath:db/mysql']],
  ])("the selector in %s, %j, is switched to the project's own scripts", async ([name, text, key, values]) => {
    const files = { ...BOOT, ...SCRIPTS, [`src/main/resources/${name}`]: text };
    const { profiles, said } = await initialised(files, ['postgresql', 'mariadb', 'derby']);
    expect([profiles.postgresql.properties, profiles.mariadb.properties]).toEqual(
      values.map((value) => ({ [key]: value })),
    );
    expect(said).toContain(`${key} chooses the SQL scripts, and the project has none for derby`);
  });

  test('of two embedded engines in the tests, the commoner moves, and the use may be mixed', async () => {
    const files = { 'pom.xml': '<project/>', 'src/test/java/T.java': '"jdbc:h2:a" "jdbc:hsqldb:b" "jdbc:hsqldb:c"' };
    expect((await initialised(files, ['postgresql'])).profiles.postgresql).toEqual({ redirect: ['hsqldb'] });
  });

  test('the Java is that of CI, where the build names an older one', async () => {
    const ci = workflow({
      strategy: { matrix: { java: [21, 25] } },
      steps: [{ with: { 'java-version': '${{ matrix.java }}' } }, { run: 'mvn test' }],
    });
    const pom = '<project><properties><java.version>8</java.version></properties></project>';
    expect((await initialised({ 'pom.xml': pom, ...ci }, ['h2'])).inputs['java-version']).toBe('21');
  });

  test("a POM's profiles give the values of its selectors", async () => {
    const profile = (script, product) =>
      `<profile><properties><script>${script}</script><product>${product}</product></properties></profile>`;
    const pom = `<project><profiles>${profile('h2', 'H2')}${profile('postgres', 'POSTGRESQL')}</profiles></project>`;
    const { profiles } = await initialised({ 'pom.xml': pom, ...SCRIPTS }, ['postgresql']);
    expect(profiles.postgresql['build-properties']).toEqual({ script: 'postgres', product: 'POSTGRESQL' });
  });

  test.for([
    ['no known framework', { 'pom.xml': '<project>com.h2database</project>' }, ['h2']],
    ["a URL in a test's code", { ...BOOT, 'src/test/java/a/b/T.java': 'open("jdbc:hsqldb:mem:x")' }, ['hsqldb']],
    [
      'a framework that is configured',
      { 'pom.xml': '<project>org.springframework.boot com.h2database</project>' },
      undefined,
    ],
  ])('with %s, redirect is written as needed', async ([, files, redirect]) => {
    expect((await initialised(files, ['postgresql'])).profiles.postgresql.redirect).toEqual(redirect);
  });
});
