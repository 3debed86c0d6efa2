import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Language } from '../language.ts';
import { remedyForMissingDriver } from '../missing-driver.ts';
import { extraCa } from './extra-ca.ts';
import { locate } from './locate.ts';
import { runtime, versionFiles } from './versions.ts';

/** What makes each of these write JUnit XML. */
export const REPORT_FLAGS = {
  vitest: '--reporter=default --reporter=junit --outputFile.junit=junit.xml',
  jest: '--reporters=default --reporters=jest-junit',
  mocha: '--reporter=xunit --reporter-option=output=junit.xml',
  node: '--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml',
};

/** The `test` script, if the command calls a package manager. */
function testScriptOf(command: string[], cwd: string): string | undefined {
  if (!/\b(npm|pnpm|yarn|bun)\b/.test(command.join(' '))) return undefined;
  try {
    return String(JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8').trim()).scripts.test);
  } catch {
    return undefined;
  }
}

export const node: Language = {
  runners: {
    turbo: {
      command: /\bturbo\b/,
      isWrapper: true,
      connect: 'Turborepo hides variables from tasks: list DATABASE_URL in passThroughEnv, or add --env-mode=loose',
    },
    vitest: { command: /\bvitest\b/, report: `add ${REPORT_FLAGS.vitest}` },
    jest: { command: /\bjest\b/, report: `install jest-junit, and add ${REPORT_FLAGS.jest}` },
    mocha: { command: /\bmocha\b/, report: `add ${REPORT_FLAGS.mocha}` },
    node: { command: /\s--test(?![\w-])/, report: `add ${REPORT_FLAGS.node}` },
  },
  scripts: { testCall: /\b(npm|pnpm|yarn|bun) (run )?test\b/, testScriptOf },
  signsInOutput: [
    { sign: /Test suite failed to run|Jest: .*threshold.* not met/, clause: 'Jest failed for more than them' },
    {
      sign: /Vitest caught \d+ unhandled error|ERROR: Coverage for .* does not meet/,
      clause: 'Vitest failed for more than them',
    },
  ],
  stopSettings: {
    flag: /\b(?:mocha|jest)\b.*\s(-b)(\s|$)/,
    files: /^(\.mocharc\.\w+|(jest|vitest|vite)\.config\.\w+|package\.json)$/,
    setting: /\bbail["']?\s*:\s*(true|[1-9])/,
  },
  // Of Mocha; of Node; of Jest and Vitest.
  summaries: { ran: [/^ +(\d+) passing \(/gm, /^[#ℹ] pass (\d+)$/gm, /^ *Tests:? .*?\b(\d+) passed\b/gm] },
  testCaches: [
    { signs: ['turbo.json', 'turbo.jsonc'], variables: () => ({ TURBO_FORCE: 'true' }) },
    { signs: ['nx.json'], variables: () => ({ NX_SKIP_NX_CACHE: 'true' }) },
  ],
  runtime,
  extraCa,
  toolchain: {
    name: 'node',
    title: 'Node',
    versionFiles,
    versionWords: /^(lts\/[\w*-]+|latest|current|node|\*)$/,
    manifests: ['package.json'],
    dependencyFiles: ['**/package.json', '**/package-lock.json', '**/pnpm-lock.yaml', '**/yarn.lock'],
    caches: [
      ...['.npm/_cacache', 'AppData/Local/npm-cache/_cacache'],
      ...['.local/share/pnpm/store', 'Library/pnpm/store', 'AppData/Local/pnpm/store'],
      ...['.yarn/berry/cache', '.cache/yarn', 'Library/Caches/Yarn', 'AppData/Local/Yarn'],
    ],
  },
  wiringRemedy(failure) {
    const modules = [...failure.matchAll(/Cannot find (?:module|package) '([^']+)'/g)].map(([, name = '']) => name);
    return remedyForMissingDriver('node', modules);
  },
  locate,
  hasInit: true,
};
