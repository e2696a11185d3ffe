import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../test-support/client.ts';
import { seedTeam } from '../test-support/seed-team.ts';
import { testServer } from '../test-support/test-server.ts';

const guide = readFileSync(new URL('../../../docs/api-guide.md', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
const blocks = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code).join('');

test('the examples of the API guide run, and print what it says', async () => {
  const server = await testServer();
  onTestFinished(server.close);
  const { admin } = await seedTeam(server);
  const env = { LOADWRIGHT_URL: server.url, EMAIL: admin.email, PASSWORD };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', blocks('js')], { env });
  expect(stdout).toBe(blocks('text'));
  expect(await server.db.auditEvent.count({ where: { action: 'version.approved', apiTokenId: { not: null } } })).toBe(
    1,
  );
});
