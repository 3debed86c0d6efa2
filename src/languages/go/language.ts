import type { Language } from '../language.ts';
import { extraCa } from './extra-ca.ts';
import { locate } from './locate.ts';
import { testCache } from './test-cache.ts';
import { runtime, versionFiles } from './versions.ts';

export const go: Language = {
  runners: {
    gotestsum: {
      command: /\bgo test\b|\bgotestsum\b/,
      files: ['go.mod'],
      report: 'run the tests with gotestsum --junitfile junit.xml',
      connect:
        'Make the tests open DB_GO_DSN, or give it to the variable that they read: env: { NAME: "${db.go-dsn}" }',
    },
  },
  signsInOutput: [{ sign: /^FAIL\s.*\[(build|setup) failed\]/m, clause: 'a Go package could not be built' }],
  testCaches: [testCache],
  runtime,
  extraCa,
  toolchain: {
    name: 'go',
    title: 'Go',
    versionFiles,
    versionWords: /^(old)?stable$/,
    manifests: ['go.mod'],
    dependencyFiles: ['**/go.sum'],
    caches: ['go/pkg/mod'],
  },
  locate,
  hasInit: true,
};
