import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
  },
});
