import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

test('pairs of categories come and go one by one, in either order', async () => {
  const { admin, teamId } = await seedTeam(server);
  const change = async (input) => {
    const fields = 'team { incompatibleCategories { first second } }';
    const { team } = await admin.mutate('teamIncompatibleCategoriesUpdate', { teamId, ...input }, fields);
    return team.incompatibleCategories.map(({ first, second }) => `${first}/${second}`);
  };
  await change({ add: [{ first: 'food', second: 'acid' }] });
  expect(
    await change({
      add: [
        { first: 'gas', second: 'gas' },
        { first: 'acid', second: 'food' },
      ],
    }),
  ).toEqual(['acid/food', 'gas/gas']);
  expect(await change({ remove: [{ first: 'food', second: 'acid' }] })).toEqual(['gas/gas']);
});

test('a setting that is left out stays, and a bad one names its field', async () => {
  const { admin, teamId } = await seedTeam(server);
  await admin.mutate('teamUpdate', { teamId, currency: 'usd' });
  expect(await admin.refusal('teamUpdate', { teamId, name: 'New', currency: '$' })).toMatchObject([
    { field: ['input', 'currency'] },
  ]);
  expect(await admin.read(teamId, 'name currency')).toEqual({ name: 'Dispatch', currency: 'USD' });
});

test('a time zone is an IANA name', async () => {
  const { admin, teamId } = await seedTeam(server);
  for (const [timeZone, stored] of [
    ['europe/berlin', 'Europe/Berlin'],
    ['Asia/Kolkata', 'Asia/Kolkata'],
    ['utc', 'UTC'],
  ])
    expect((await admin.mutate('teamUpdate', { teamId, timeZone }, 'team { timeZone }')).team.timeZone).toBe(stored);
  for (const timeZone of ['Mars/Olympus', 'IST', '+01:00', ''])
    expect(await admin.refusal('teamUpdate', { teamId, timeZone })).toMatchObject([
      { field: ['input', 'timeZone'], message: expect.stringMatching(/^Time zone must be an IANA name/) },
    ]);
});
