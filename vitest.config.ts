import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['source', 'node'] } },
  test: {
    // Generous, so that a slow machine does not fail a test. Speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Or graphql loads twice, once as CommonJS and once as a module.
    server: { deps: { inline: [/@pothos/] } },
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
