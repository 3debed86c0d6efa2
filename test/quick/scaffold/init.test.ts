import { expect, test } from 'vitest';
import { initialised } from '../../support/init.ts';
import { quickProject } from '../../support/quick-project.ts';

const NO_JDBC = { dependencies: [] };
const manifest = (test, ...names) =>
  JSON.stringify({ scripts: { test }, devDependencies: Object.fromEntries(names.map((name) => [name, '1'])) });

test.for(
  Object.entries({
    Maven: [
      {
        mvnw: '',
        'package.json': manifest('jest', 'pg'),
        'pom.xml':
          '<project><modules><module>app</module></modules><!-- org.hsqldb --><properties><java.version>1.8</java.version></properties></project>',
        'app/pom.xml':
          '<project><properties><it.jdbcUrl>jdbc:h2:mem:x</it.jdbcUrl><it.jdbcUser>sa</it.jdbcUser><it.driver>D</it.driver><user>me</user></properties></project>',
      },
      { 'test-command': './mvnw -B verify', 'java-version': '8' },
      {
        h2: {
          'build-properties': {
            'it.jdbcUrl': '${db.jdbc-url}',
            'it.jdbcUser': '${db.username}',
            'it.driver': '${db.driver-class}',
          },
        },
      },
    ],
    Gradle: [
      {
        gradlew: '',
        'build.gradle.kts':
          'java.toolchain.languageVersion = JavaLanguageVersion.of(25)\ndependencies { runtimeOnly("org.postgresql:postgresql") }',
        'src/main/resources/application-my.yml': 'url: jdbc:mariadb://localhost/x\n# url: jdbc:db2://x',
      },
      { 'test-command': './gradlew test', 'java-version': '25' },
      { mariadb: {}, postgresql: {} },
    ],
    pnpm: [
      {
        'package.json': manifest('vitest'),
        'pnpm-lock.yaml': '',
        'prisma/schema.prisma': 'datasource db { provider = "sqlite"\nurl = env("DATABASE_URL") }',
        '.env.example': 'DATABASE_URL=',
      },
      {
        'build-command': 'npm install --global pnpm@10 && pnpm install',
        'test-command': expect.stringMatching(/^pnpm test --run .*junit/),
      },
      { sqlite: { ...NO_JDBC, 'url-scheme': 'file' } },
    ],
    npm: [
      { 'package.json': `\ufeff${manifest('jest', 'mariadb')}`, 'package-lock.json': '' },
      { 'build-command': 'npm ci', 'test-command': 'npm test' },
      { mariadb: { ...NO_JDBC, 'url-scheme': 'mariadb' } },
    ],
    Python: [
      {
        'package.json': manifest('eslint'),
        'pyproject.toml':
          '[project]\ndependencies = ["SQLAlchemy"]\n[project.optional-dependencies]\ntest = ["psycopg[binary]"]',
      },
      {
        'build-command': 'python -m pip install -e ".[test]" pytest',
        'test-command': 'python -m pytest --junitxml=junit.xml',
      },
      { postgresql: { ...NO_JDBC, 'url-scheme': 'postgresql+psycopg' } },
    ],
    Go: [
      { 'go.mod': 'module m\nrequire github.com/jackc/pgx/v5 v5.7.0' },
      {
        'build-command': 'go mod download',
        'test-command': expect.stringMatching(/gotestsum.* --junitfile junit.xml -- -count=1 /),
      },
      { postgresql: NO_JDBC },
    ],
    Ruby: [
      {
        Gemfile: 'gem "rails"\ngem "mysql2"\ngem "rspec_junit_formatter"\n# gem "pg"',
        'config/database.yml': 'adapter: sqlite3\nurl: <%= ENV["DATABASE_URL"] %>',
      },
      {
        'build-command': expect.stringContaining('bundle install'),
        'test-command': expect.stringMatching(/rspec .*--out junit.xml/),
      },
      { mysql: { ...NO_JDBC, 'url-scheme': 'mysql2' }, sqlite: { ...NO_JDBC, 'url-scheme': 'sqlite3' } },
    ],
    Rust: [
      {
        'Cargo.toml': 'sqlx = { features = ["postgres"] }',
        '.config/nextest.toml': '[profile.ci.junit]\npath = "junit.xml"',
      },
      { 'build-command': 'cargo install --locked cargo-nextest', 'test-command': 'cargo nextest run --profile ci' },
      { postgresql: NO_JDBC },
    ],
    '.NET': [
      {
        'App.sln': '',
        'src/App/App.csproj': '<PackageReference Include="Npgsql"/>',
        'src/App/appsettings.json': '{ "ConnectionStrings": { "Shop": "" } }',
      },
      { 'build-command': 'dotnet restore', 'test-command': 'dotnet test --logger trx' },
      { postgresql: { ...NO_JDBC, env: { ConnectionStrings__Shop: '${db.ado-net}' } } },
    ],
  }),
)('init reads a %s project', async ([kind, [files, inputs, profiles]]) => {
  const app = await initialised(files);
  const strict = Object.entries(profiles).map(([name, keys]) => [name, { ...keys, proof: 'strict' }]);
  expect([app.inputs, app.profiles]).toEqual([inputs, Object.fromEntries(strict)]);
  expect(app.said).toContain(`Found ${kind}`);
});

test.for([
  ['h2', { 'package.json': manifest('jest') }],
  ['sqlite', { 'requirements.txt': 'django', 'manage.py': '' }],
  ['sqlite', { 'requirements.txt': 'pytest', 'test_a.py': 'connect(":memory:")' }],
])('init asks for no proof on %s where its use could not be seen', async ([engine, files]) => {
  expect((await initialised(files, [engine])).profiles[engine]).not.toHaveProperty('proof');
});

test('init says what is left to do', async () => {
  const { said } = await initialised({ 'package.json': manifest('jest'), '.nvmrc': '22' }, ['sqlserver']);
  expect(said).toMatch(/Left to do:\n.*DATABASE_URL.*\n.*install jest-junit.*\n.*--accept-license sqlserver/);
});

test.for([
  [{}, 'name no database driver'],
  [{ 'package.json': '{' }, 'package.json: This is not JSON'],
  [{ 'pom.xml': '<project>\n</pro>' }, 'pom.xml:2: This is not XML'],
])('init writes nothing for %j', async ([files, said]) => {
  const app = quickProject(files);
  expect([await app.cli(['init']), app.has('databases')]).toMatchObject([
    { code: 2, stderr: expect.stringContaining(said) },
    false,
  ]);
});
