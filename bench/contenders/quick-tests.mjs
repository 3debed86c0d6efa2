// For the soak: one quick test that makes one read, for each of many real runners. It reads no table, so only its
// being counted within the report's own time makes it use.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runOrExit } from '../../scripts/prerequisites.mjs';
import { CACHE, MAVEN_ARTIFACTS, REPOSITORY, tool } from '../../test/rig/places.mjs';

/** Other people's writers of the formats of .NET, whose own runners cannot be had from the registries that CI has. */
const WRITERS = path.join(CACHE, 'bench-writers');
const TESTNG = ['org.testng:testng:7.11.0', 'org.jcommander:jcommander:1.83', 'org.slf4j:slf4j-api:2.0.16'];

export function fetchWriters() {
  if (existsSync(path.join(WRITERS, 'jars', 'slf4j-api-2.0.16.jar'))) return;
  const packages = ['jest-trx-results-processor@3.0.2', 'mocha-xunit-reporter@2.3.0', 'mocha@11.7.5'];
  runOrExit(['npm', 'install', '--prefix', WRITERS, '--ignore-scripts', '--loglevel=error', ...packages]);
  runOrExit([
    tool('pip'),
    'install',
    '--quiet',
    '--upgrade',
    '--target',
    path.join(WRITERS, 'python'),
    '--no-deps',
    'pytest-nunit==1.0.7',
    'attrs==25.4.0',
  ]);
  for (const artifact of TESTNG) {
    const copy = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy';
    runOrExit(['mvn', '-B', '-q', copy, `-Dartifact=${artifact}`, `-DoutputDirectory=${path.join(WRITERS, 'jars')}`]);
  }
}

const fixture = (name) => readFileSync(path.join(REPOSITORY, 'test/fixtures', name), 'utf8');

const PYTHON = `import os
def connect():
    login = dict(host="127.0.0.1", port=int(os.environ["DB_PORT"]), user="app", password="app", database="app")
    return __import__("psycopg2" if os.environ["DB_ENGINE"] == "postgresql" else "pymysql").connect(**login)
`;
const SCRIPT = "test('reads', () => require('./query.cjs').query(process.env.DATABASE_URL, ['select 1']));";
const java = (name, annotation) => `public class ${name} { @${annotation} public void reads() throws Exception {
  try (java.sql.Connection connection = java.sql.DriverManager.getConnection(System.getenv("DB_JDBC_URL"), "app", "app")) {
    connection.createStatement().executeQuery("select 1");
  }
} }`;

export const FILES = {
  'helper.py': PYTHON,
  'test_one.py': 'from helper import connect\ndef test_reads(): connect().cursor().execute("select 1")',
  // pytest loads this before its clock starts.
  'pool/conftest.py':
    'import time, pytest, helper\npool = helper.connect()\ntime.sleep(0.3)\n@pytest.fixture\ndef pooled(): return pool',
  'pool/test_pool.py': 'def test_reads(pooled): pooled.cursor().execute("select 1")',
  'settings.py': fixture('clients/django/settings.py'),
  'test_django.py': 'def test_reads(db):\n    from django.contrib.auth.models import Group\n    Group.objects.count()',
  'package.json': '{}',
  'query.cjs': fixture('clients/node/query.cjs'),
  'a.test.cjs': SCRIPT,
  'globals.cjs': "globalThis.test = require('node:test')",
  'go/go.mod': fixture('clients/go/go.mod'),
  'go/go.sum': fixture('clients/go/go.sum'),
  'go/notes_test.go': fixture('clients/go/notes_test.go'),
  'NgTest.java': java('NgTest', 'org.testng.annotations.Test'),
  'pom.xml': fixture('maven/pom.xml').replace('<module>pinned</module>', ''),
  'default/pom.xml': fixture('maven/default/pom.xml'),
  'probe/OneTest.java': java('OneTest', 'org.junit.Test'),
  'probe/TwoTest.java': java('TwoTest', 'org.junit.Test'),
  'settings.gradle': '',
  'build.gradle': `apply plugin: 'java'
repositories { maven { url '${pathToFileURL(MAVEN_ARTIFACTS)}' } }
dependencies { testImplementation 'junit:junit:4.13.2' }
sourceSets.test.java.srcDir 'probe'
test.maxParallelForks = 2`,
};

export function variables() {
  const go = JSON.parse(execFileSync('go', ['env', '-json', 'GOMODCACHE', 'GOCACHE', 'GOROOT'], { encoding: 'utf8' }));
  return { ...go, GOPROXY: 'off', CGO_ENABLED: '0', NODE_PATH: path.join(REPOSITORY, 'node_modules'), PYTHONPATH: '.' };
}

const pytest = `${tool('pytest')} -q`;
const [jest, mocha] = [`${tool('jest')} a.test.cjs`, `${tool('mocha')} -u tdd a.test.cjs`];
const writer = (name) => path.join(WRITERS, 'node_modules', name);
const classpath = `"${WRITERS}/jars/*:$DB_CLASSPATH:ng"`;

export const COMMANDS = {
  pytest: `${pytest} --junitxml=junit.xml test_one.py`,
  'pytest, with a pool from before': `${pytest} --junitxml=junit.xml pool`,
  'pytest-xdist': `${pytest} -n 2 --junitxml=junit.xml test_one.py`,
  "Django's own test database": `${pytest} --ds=settings --junitxml=junit.xml test_django.py`,
  Jest: `${jest} --reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`,
  Mocha: `${mocha} -R xunit -O output=junit.xml`,
  Vitest: `${REPOSITORY}/node_modules/.bin/vitest run --globals --reporter=junit --outputFile=junit.xml`,
  Node: `${tool('node24')} --require ./globals.cjs --test --test-reporter=junit --test-reporter-destination=junit.xml a.test.cjs`,
  gotestsum: `cd go && ${tool('gotestsum')} --junitfile ../junit.xml`,
  'Maven, with two forks': `mvn -B -o -q -Dmaven.repo.local=${MAVEN_ARTIFACTS} -DforkCount=2 test`,
  'Gradle, with two forks': 'gradle --offline --no-daemon -q cleanTest test',
  TestNG: `test -d ng || javac -cp ${classpath} -d ng NgTest.java; java -cp ${classpath} org.testng.TestNG -usedefaultlisteners false -listener org.testng.reporters.XMLReporter -testclass NgTest`,
  'NUnit, by pytest-nunit': `PYTHONPATH=.:${WRITERS}/python ${pytest} --nunit-xml=nunit.xml test_one.py`,
  'TRX, by jest-trx-results-processor': `${jest} --reporters=${writer('jest-trx-results-processor')}`,
  'xUnit, by mocha-xunit-reporter': `${mocha} -R ${writer('mocha-xunit-reporter')} -O mochaFile=xunit.xml`,
};

/** The reports of one run are not to be taken for the next one's. */
export const REPORTS = [
  'junit.xml',
  'nunit.xml',
  'xunit.xml',
  'test-results.trx',
  'test-output',
  'build/test-results',
  'default/target/surefire-reports',
];
