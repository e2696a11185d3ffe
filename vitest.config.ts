import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The build that Node gives Apollo and Pothos. Vite would pick another, and graphql would load twice.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  ssr: { resolve: { conditions: ['source', 'node'] } },
  test: {
    // Generous, so that a slow machine does not fail a test. Speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // No test mocks a module, and loading the server afresh for each file would take minutes in all.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/{solver,sheets}/**/*.test.ts', 'apps/{cli,web}/src/**/*.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'platform',
          include: ['packages/{db,planning}/**/*.test.ts', 'apps/{api,worker}/**/*.test.ts', 'apps/cli/test/*.test.ts'],
          globalSetup: 'packages/db/test-support/global-setup.ts',
        },
      },
    ],
  },
});
