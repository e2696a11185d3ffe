import { defineConfig } from 'vitest/config';
import { SHORT_LIVED } from './apps/cli/test-support/node-flags.ts';

/** Most tests solve. A solve starts in half the time from the command's bundle as from the solver's many files. */
const quickSolveProcesses = {
  name: 'quick-solve-processes',
  transform(source: string, id: string) {
    if (!id.endsWith('/worker/src/solve-processes.ts')) return undefined;
    const flags = `execArgv: ${JSON.stringify(SHORT_LIVED)}`;
    return { code: source.replace('../dist/', '../../cli/dist/').replace('execArgv: []', flags), map: null };
  },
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
            'compatibility/*.test.ts',
          ],
        },
      },
      {
        extends: true,
        plugins: [quickSolveProcesses],
        test: {
          name: 'platform',
          execArgv: SHORT_LIVED,
          include: [
            'packages/{db,planning}/**/*.test.ts',
            'apps/{api,worker}/**/*.test.ts',
            'apps/cli/test/*.test.ts',
            'scripts/*.test.ts',
          ],
          globalSetup: 'packages/db/test-support/global-setup.ts',
        },
      },
    ],
  },
});
