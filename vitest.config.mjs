import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These bound a hang. Speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    reporters: ['default', './test/support/skipped-reporter.ts'],
    setupFiles: ['test/support/setup.ts'],
  },
});
