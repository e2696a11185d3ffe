import { onTestFinished } from 'vitest';
import { testServer } from '../../api/test-support/test-server.ts';

/** Quicker to start than the built command. It ends with the test. */
export async function serverInThisProcess(options = {}) {
  const server = await testServer({ openSignUp: false, ...options });
  onTestFinished(server.close);
  return server;
}
