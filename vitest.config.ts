import { defineConfig } from 'vitest/config';
import { SHORT_LIVED } from './apps/cli/test-support/node-flags.ts';

/** A thread starts in half the time from the command's bundle as from the solver's many files, and most tests solve. */
const bundledSolveThread = {
  name: 'bundled-solve-thread',
  transform: (code: string, id: string) =>
    id.endsWith('/solver/src/start-thread.ts')
      ? { code: code.replace('../dist/', '../../../apps/cli/dist/'), map: null }
      : undefined,
};

// For the processes that tests run in: glibc takes memory in large pages, which saves most page faults.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1:glibc.malloc.top_pad=16777216';

export default defineConfig({
  // The build that Node gives Apollo and Pothos. Vite would pick another, and graphql would load twice.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  ssr: { resolve: { conditions: ['source', 'node'] } },
  test: {
    // Generous, so that a slow machine does not fail a test. Speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One more than CI has cores, because tests of real processes spend much of their time waiting.
    maxWorkers: 3,
    // No test mocks a module, and loading the server afresh for each file would take minutes in all.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [
            'packages/{solver,sheets}/**/*.test.ts',
            'apps/{cli,web}/src/**/*.test.ts',
            '{compatibility,scripts}/*.test.ts',
          ],
        },
      },
      {
        extends: true,
        plugins: [bundledSolveThread],
        test: {
          name: 'platform',
          execArgv: SHORT_LIVED,
          include: ['packages/{db,planning}/**/*.test.ts', 'apps/{api,worker}/**/*.test.ts', 'apps/cli/test/*.test.ts'],
          globalSetup: 'packages/db/test-support/global-setup.ts',
        },
      },
    ],
  },
});
