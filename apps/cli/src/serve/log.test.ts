import { afterEach, expect, test, vi } from 'vitest';
import { readEnvironment } from './environment.ts';
import { createLog } from './log.ts';

afterEach(() => vi.unstubAllEnvs());

async function logWith(variables, isTTY = false) {
  for (const [name, value] of Object.entries({ LOADWRIGHT_LOG_LEVEL: '', LOADWRIGHT_LOG_FORMAT: '', ...variables }))
    vi.stubEnv(name, value);
  const lines = [];
  const output = { isTTY, writableLength: 0, write: (line) => lines.push(line) };
  return { log: await createLog(readEnvironment(), output), lines, output };
}

const REQUEST = {
  requestId: 'r1',
  method: 'POST',
  path: '/graphql',
  operation: 'Plans',
  status: 200,
  durationMs: 12.4,
};

test.each([
  ['', true, 'text'],
  ['', false, 'json'],
  ['json', true, 'json'],
  ['text', false, 'text'],
])('with the format %j and a terminal: %s, the log is %s', async (format, isTTY, wanted) => {
  const { log, lines } = await logWith({ LOADWRIGHT_LOG_FORMAT: format }, isTTY);
  log.info(REQUEST, 'Request');
  if (wanted === 'json') expect(JSON.parse(lines[0])).toMatchObject(REQUEST);
  else expect(lines).toEqual([expect.stringMatching(/^\[[\d:]+\] .*INFO.*POST \/graphql Plans 200 12 ms \(r1\)/)]);
});

test('a secret that a message or an error quotes stays out of the log', async () => {
  const { log, lines } = await logWith({
    DATABASE_URL: 'postgresql://app:hidden-database-password@db/loadwright',
    LOADWRIGHT_METRICS_TOKEN: 'hidden-"metrics"-token',
  });
  for (const message of [
    'Cannot reach postgresql://other:hid@den@db:5432/x',
    'The password hidden-database-password was refused',
    'Sent hidden-"metrics"-token',
    'Sent Bearer lw_hidden0123456789abcdef',
    'Bad URL /join?token=hidden and /callback?code=hidden&state=hidden',
    'cookie: loadwright.session_token=hidden; other=1',
    'invalid input syntax for type uuid: "hidden"',
  ])
    log.error({ err: Object.assign(new Error(message), { detail: 'Failing row contains (hidden)' }) }, 'It failed');
  expect(lines.join()).not.toMatch(/hid@?den/);
  expect(lines.map((line) => JSON.parse(line).err)).toMatchObject(
    Array(7).fill({ message: expect.stringContaining('[redacted]'), stack: expect.stringContaining('log.test.ts') }),
  );
});

test('a log that nobody reads is dropped, and later says how much', async () => {
  const { log, lines, output } = await logWith({});
  output.writableLength = 5e6;
  log.info('lost');
  log.info('lost');
  output.writableLength = 0;
  log.info('kept');
  expect(lines.map((line) => JSON.parse(line).msg)).toEqual(['kept', expect.stringMatching(/^2 lines .* dropped/)]);
});
