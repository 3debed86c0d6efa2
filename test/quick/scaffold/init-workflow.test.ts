// The workflow that init writes must be green on a new runner, or init must say what is left to do.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { quickProject } from '../../support/quick-project.ts';

async function runInit(app, directory = '.', engine = 'postgresql') {
  const { code, all } = await app.cli(['init', engine, '--project-dir', directory]);
  expect(code, all).toBe(0);
  const workflow = parse(app.read('.github/workflows/db-matrix.yml'));
  const todo = /^Left to do:\n((?: .*\n)+)/m.exec(all)?.[1] ?? '';
  return { workflow, inputs: workflow.jobs.databases.with, todo, said: all };
}

const init = (files, ...more) => runInit(quickProject(files), ...more);

describe('the triggers', () => {
  test('start one run for a push, and cancel only that of a pull request', async () => {
    const { workflow } = await init({});
    expect(workflow.on).toEqual({ push: { branches: ['main', 'master'] }, pull_request: null, merge_group: null });
    expect(workflow.concurrency).toEqual({
      group: '${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}',
      'cancel-in-progress': true,
    });
  });

  const COMMIT = '-c user.name=a -c user.email=a@example.com commit --allow-empty --message=a';
  test.for([
    [['init -b trunk'], ['main', 'master', 'trunk']],
    [
      ['init -b main', COMMIT, 'switch -c feature'],
      ['main', 'master'],
    ],
    [['init -b feature', 'symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/c++,1.0'], ['c\\+\\+,1.0']],
  ])('after git %j have the branches %j', async ([commands, branches]) => {
    const app = quickProject();
    rmSync(app.file('.git'), { recursive: true });
    for (const line of commands) execFileSync('git', line.split(' '), { cwd: app.root, env: app.env, stdio: 'pipe' });
    expect((await runInit(app)).workflow.on.push.branches).toEqual(branches);
  });
});

test.for([
  ['mysql', expect.stringMatching(/^MySQL 8\.4 cannot start on GitHub's macOS and Windows runners.*"8\.0"/)],
  ['firebird', expect.stringMatching(/^firebird cannot start on GitHub's macOS and Windows runners/)],
  ['mariadb', undefined],
  ['h2', undefined],
])('init says where %s cannot start', async ([engine, note]) => {
  expect(/^Note: (.*)/m.exec((await init({}, '.', engine)).said)?.[1]).toEqual(note);
});

test.for([
  [{ 'go.mod': 'module m\r\n\r\ngo 1.19\r\n' }, "go: ['stable']"],
  [{ 'go.mod': 'module m\ngo 1.23.4', '.go-version': '1.25.1' }, undefined],
  [{ 'go.mod': 'module m\ngo 1.21', '.tool-versions': 'golang 1.22.3' }, "go: ['stable']"],
  [{ 'go.mod': 'module m\ngo 1.24.0' }, undefined],
])('Go in %j can build gotestsum', async ([files, axes]) => {
  expect((await init(files)).inputs.axes).toBe(axes);
});

describe('the JVM', () => {
  const gradle = (version, build) => ({
    gradlew: '',
    'gradle/wrapper/gradle-wrapper.properties': `distributionUrl=https\\://example.com/distributions/gradle-${version}-bin.zip`,
    'build.gradle': build,
  });
  const pom = (content) => `<project>${content}</project>`;
  const maven = (version, release) => ({
    mvnw: '',
    '.mvn/wrapper/maven-wrapper.properties': `distributionUrl=https://example.com/apache-maven/${version}/apache-maven-${version}-bin.zip`,
    'pom.xml': pom(`<properties><maven.compiler.release>${release}</maven.compiler.release></properties>`),
  });

  test.for([
    ['Maven 4 with 11', maven('4.0.0-rc-4', 11), '17'],
    ['Maven 3 with 11', maven('3.9.9', 11), '11'],
    ['14, which Temurin lacks', maven('3.9.9', 14), '17'],
    ['Gradle 9 with 11', gradle('9.0.0', 'sourceCompatibility = 11'), '17'],
    ['Gradle 8.14 with 11', gradle('8.14.3', 'sourceCompatibility = 11'), '11'],
    ['Gradle 7.6 with none', gradle('7.6.4', ''), '17'],
    ['Gradle 6 with none', gradle('6.9', ''), '11'],
    ['Gradle 8.10 with 23', gradle('8.10', 'sourceCompatibility = 23'), '23'],
    ['Gradle 7.6 with 21', gradle('7.6', 'sourceCompatibility = 21'), '17', 'Upgrade the wrapper'],
    ['Gradle 7.6 with a toolchain', gradle('7.6', 'JavaLanguageVersion.of(21)'), '17', 'must find a JDK 21'],
    ['Gradle 9 with a toolchain', gradle('9.1.0', 'jvmToolchain(11)'), '17', 'must find a JDK 11'],
    ["the runner's Gradle with 8", { 'build.gradle': 'sourceCompatibility = 1.8' }, '17', 'gradle wrapper'],
  ])('%s', async ([, files, version, left]) => {
    const { inputs, todo } = await init(files);
    const said = /Upgrade the wrapper|must find a JDK \d+|gradle wrapper/.exec(todo)?.[0];
    expect([inputs['java-version'], said]).toEqual([version, left]);
  });

  test('a Gradle subproject has the wrapper and the Java of its build', async () => {
    const files = {
      ...gradle('9.1.0', ''),
      'settings.gradle': "include 'apps:api'",
      'buildSrc/src/main/groovy/common.gradle': 'JavaLanguageVersion.of(25)',
      'apps/api/build.gradle': '',
    };
    const { inputs } = await init(files, 'apps/api');
    expect(inputs).toMatchObject({ 'test-command': '../../gradlew test', 'java-version': '25' });
  });

  test.for([
    ['core', '../mvnw -B -f ../pom.xml -pl :api -am verify'],
    ['junit', '../mvnw -B verify'],
  ])('a Maven module that needs %s', async ([needed, command]) => {
    const dependency = `<dependencies><dependency><artifactId>${needed}</artifactId></dependency></dependencies>`;
    const files = {
      mvnw: '',
      'pom.xml': pom('<modules><module>core</module><module>api</module></modules>'),
      'core/pom.xml': pom('<artifactId>core</artifactId>'),
      'api/pom.xml': pom(`<artifactId>api</artifactId>${dependency}`),
    };
    expect((await init(files, 'api')).inputs['test-command']).toBe(command);
  });

  test('a wrapper must be executable', async () => {
    const app = quickProject(maven('3.9.9', 17));
    expect((await runInit(app)).todo).toContain('chmod +x mvnw');
    chmodSync(app.file('mvnw'), 0o755);
    expect((await runInit(app)).todo).not.toContain('chmod');
  });
});

describe('Node', () => {
  const API = { 'apps/api/package.json': '{ "scripts": { "test": "vitest" } }' };
  const WORKSPACES = { 'package.json': '{ "workspaces": ["apps/*"] }' };
  const PNPM = { 'pnpm-workspace.yaml': '', 'pnpm-lock.yaml': "lockfileVersion: '6.0'" };
  test.for([
    [PNPM, /^cd \.\.\/\.\. && npm install --global pnpm@8 && pnpm install$/, 'pnpm'],
    [{ ...PNPM, 'package.json': '{ "packageManager": "pnpm@8.6.1+sha512.ab" }' }, / pnpm@8\.6\.1 &&/, 'pnpm'],
    [{ ...WORKSPACES, 'yarn.lock': '' }, /^cd \.\.\/\.\. && .*corepack enable && yarn install$/, 'yarn'],
    [{ ...WORKSPACES, 'package-lock.json': '' }, /^cd \.\.\/\.\. && npm ci$/, 'npm'],
    [{ ...WORKSPACES, 'bun.lock': '' }, /^cd \.\.\/\.\. && .* bun install$/, 'npm'],
    [{ ...PNPM, 'apps/api/package-lock.json': '' }, /^npm ci$/, 'npm'],
    [{ 'package.json': '{}', 'yarn.lock': '' }, /^npm install$/, 'npm'],
  ])('below %j', async ([files, install, program]) => {
    const { inputs } = await init({ ...API, ...files }, 'apps/api');
    expect([inputs['build-command'], inputs['test-command'].split(' ')[0]]).toEqual([
      expect.stringMatching(install),
      program,
    ]);
  });

  test("the workspace's other packages may need a build", async () => {
    const files = { ...PNPM, 'apps/api/package.json': '{ "dependencies": { "core": "workspace:*" } }' };
    expect((await init(files, 'apps/api')).todo).toContain('add that to build-command');
  });
});

describe('Python', () => {
  const poetry = (python, more = '') => ({
    'pyproject.toml': `[tool.poetry]\nname = "my-shop"\n[tool.poetry.dependencies]\npython = "${python}"\n${more}`,
  });
  const uv = (text) => ({ 'uv.lock': '', 'pyproject.toml': `[project]\n${text}` });

  test.for([
    [poetry('^3.13'), '3.13'],
    [poetry('>=3.8,<3.11'), '3.10'],
    [poetry('3.11.4'), '3.11.4'],
    [{ ...poetry('^3.13'), '.python-version': '3.14' }, undefined],
    [uv('requires-python = "~=3.9, !=3.9.1"'), '3.12'],
    [{ 'pyproject.toml': '[project]\nrequires-python = ">=3.13"' }, undefined],
    [{ Pipfile: '[requires]\npython_version = "3.10"' }, '3.10'],
    [{ 'setup.py': 'setup(python_requires=">=3.13")' }, '3.13'],
    [{ 'setup.cfg': 'python_requires = >=3.8' }, undefined],
  ])('%j gets %s', async ([files, version]) => {
    expect((await init(files)).inputs.axes).toBe(version && `python: ['${version}']`);
  });

  const OPTIONAL_GROUP = '[tool.poetry.group.qa]\noptional = true\n[tool.poetry.group.qa.dependencies]\npytest = "*"';
  test.for([
    [
      uv('[project.optional-dependencies]\nqa = ["pytest"]\ndb = ["psycopg", "pymysql"]'),
      'uv sync --extra qa --extra db',
    ],
    [uv('dependencies = ["psycopg"]\n[dependency-groups]\ncheck = ["pytest>=8"]'), 'uv sync --group check'],
    [poetry('*', OPTIONAL_GROUP), 'poetry install --no-root --with qa'],
    [{ ...poetry('*', 'pytest = "*"'), 'src/my_shop/__init__.py': '' }, 'poetry install'],
    [{ Pipfile: '[dev-packages]\npytest = "*"' }, 'python -m pipenv install --dev --system'],
  ])('%j is installed by %s', async ([files, command]) => {
    expect((await init(files)).inputs['build-command'].split(' && ').slice(1)).toEqual([command]);
  });

  test("a member of uv's workspace is installed with the others", async () => {
    const files = { ...uv('[tool.uv.workspace]'), 'api/pyproject.toml': '[project]' };
    expect((await init(files, 'api')).inputs).toMatchObject({
      'build-command': expect.stringContaining('uv sync --all-packages'),
      'test-command': expect.stringMatching(/^uv run /),
    });
  });
});

test.for([
  [{ Gemfile: 'ruby "3.1.4"' }, "the Gemfile's 3.1.4"],
  [{ Gemfile: "ruby file: '.tool-versions'" }, "the Gemfile's version"],
  [{ Gemfile: '', '.ruby-version': '3.4.1' }, '.ruby-version'],
  [{ Gemfile: 'gemspec', 'a.gemspec': 's.required_ruby_version = ">= 3.4"' }, "the gem's >= 3.4"],
  [{ Gemfile: '# ruby "3.1.4"', 'a.gemspec': 's.required_ruby_version = ">= 2.7.0"' }, undefined],
])('the Ruby of %j is left to do', async ([files, wanted]) => {
  expect(/may not fit (.*)\. Install that with ruby\/setup-ruby/.exec((await init(files)).todo)?.[1]).toBe(wanted);
});

describe('.NET', () => {
  const PLATFORM = { 'global.json': '{ "test": { "runner": "Microsoft.Testing.Platform" } }' };
  const using = (name) => ({ 'A.csproj': `<PackageReference Include="${name}"/>` });
  test.for([
    [{ ...PLATFORM, ...using('TUnit') }, '--report-trx'],
    [{ ...PLATFORM, ...using('xunit.v3'), 'My Shop.sln': '' }, "--solution 'My Shop.sln' --report-xunit-trx"],
    [{ ...PLATFORM, ...using('NUnit') }, '', 'TrxReport'],
    [{ 'A.csproj': '<Project Sdk="MSTest.Sdk/3.6.0">' }, '-- --report-trx', 'in global.json'],
    [{ ...using('xunit.v3'), 'B.sln': '' }, 'B.sln --logger trx'],
    [{ 'A.csproj': '<TargetFrameworks>net8.0;net6.0</TargetFrameworks>' }, '--logger trx', 'fit net6.0'],
    [{ ...using('NUnit'), 'global.json': '{ "sdk": { "version": "9.0.100" } }' }, '--logger trx', 'fit global.json'],
  ])('%j', async ([files, options, left]) => {
    const { inputs, todo } = await init(files);
    const said = /TrxReport|in global\.json|fit \S+\w/.exec(todo)?.[0];
    expect([inputs['test-command'], said]).toEqual([`dotnet test ${options}`.trim(), left]);
  });
});
