import { type Language, STOPPED } from '../language.ts';
import { locate } from './locate.ts';
import { runtime, versionFiles } from './versions.ts';
import { wiringRemedy } from './wiring.ts';

export const python: Language = {
  runners: {
    tox: {
      command: /\btox\b/,
      isWrapper: true,
      report: 'pass --junitxml=junit.xml on to pytest, as in "tox -- --junitxml=junit.xml"',
      connect: 'tox hides variables from the tests: add "passenv = DATABASE_URL, DB_*, PG*" under [testenv]',
    },
    django: {
      command: /manage\.py|django-admin/,
      report: 'run the tests with pytest-django and --junitxml=junit.xml',
      connect: 'Set DATABASES from DATABASE_URL, as dj-database-url does',
    },
    pytest: { command: /\bpy\.?test\b/, report: 'add --junitxml=junit.xml' },
    unittest: { command: /\bunittest\b/, report: 'run the tests with pytest --junitxml=junit.xml' },
  },
  signsInOutput: [
    { sign: /!!.*stopping after \d+ failures/, clause: STOPPED },
    {
      sign: /!!.*(Interrupt|Exit)|^INTERNALERROR>|^Fatal Python error|^FAIL Required test coverage/m,
      clause: 'pytest failed for more than them',
    },
  ],
  summaries: {
    // Of unittest and Django; of pytest.
    ran: [/^Ran (\d+) tests? in /gm, /^(?:=+ )?(?:\d+ failed, )?(\d+) passed\b.* in [\d.]+s/gm],
    skipped: [/^(?:OK|FAILED) \(.*\bskipped=(\d+)/gm],
  },
  runtime,
  toolchain: {
    name: 'python',
    title: 'Python',
    versionFiles,
    versionWords: /^(pypy|graalpy)-?\d/,
    manifests: ['pyproject.toml', 'setup.py', 'requirements.txt', 'Pipfile'],
    dependencyFiles: ['**/requirements*.txt', '**/pyproject.toml', '**/uv.lock', '**/poetry.lock', '**/Pipfile.lock'],
    hasCacheForEachVersion: true,
    caches: [
      ...['.cache/pip', 'Library/Caches/pip', 'AppData/Local/pip/cache'],
      ...['.cache/uv', 'AppData/Local/uv/cache'],
      ...['.cache/pypoetry/artifacts', 'Library/Caches/pypoetry/artifacts'],
    ],
  },
  wiringRemedy,
  locate,
  hasInit: true,
};
