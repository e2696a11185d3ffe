import { defineConfig } from 'vitest/config';
import tests from '../../../vitest.config.ts';

// The browser benchmarks borrow the tests' platform and browser, but are no part of `npm test`.
export default defineConfig({
  root: import.meta.dirname,
  resolve: tests.resolve,
  ssr: tests.ssr,
  test: {
    include: ['adjust.ts'],
    testTimeout: 600_000,
    globalSetup: '../../../packages/db/test-support/global-setup.ts',
  },
});
