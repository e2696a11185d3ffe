import { defineConfig } from 'vitest/config';

// The guide's pictures borrow the tests' platform and browser, but are no part of `npm test`.
export default defineConfig({
  root: import.meta.dirname,
  ssr: { resolve: { conditions: ['source', 'node'] } },
  test: {
    include: ['guide.ts'],
    testTimeout: 600_000,
    globalSetup: '../../../packages/db/test-support/global-setup.ts',
  },
});
