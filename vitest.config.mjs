import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { fastJdkVariables } from './test/rig/places.mjs';
import { LongestFirst } from './test/support/sequencer.ts';

export default defineConfig({
  test: {
    dir: 'test',
    include: ['**/*.test.ts'],
    env: fastJdkVariables(),
    // These bound a hang. Speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // More than there are cores, since a test often waits for a server or a time limit.
    maxWorkers: Math.min(availableParallelism(), 4) + 2,
    sequence: { sequencer: LongestFirst },
    reporters: ['default', './test/support/skipped-reporter.ts', './test/support/slowest-reporter.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    setupFiles: ['test/support/setup.ts'],
  },
});
