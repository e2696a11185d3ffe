import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

test('the starting table keeps classes apart once a team takes it over, and can be edited', async () => {
  const { admin, teamId, ship, vehicle, plan, draft } = await seedTeam(server);
  const query = '{ dangerousGoodsTable { notice classes { category incompatibleWith } } }';
  const { notice, classes } = (await admin.query(query)).dangerousGoodsTable;
  expect(notice).toContain('no proof of compliance');
  const foes = Object.fromEntries(classes.map(({ category, incompatibleWith }) => [category, incompatibleWith]));
  expect(foes['IMDG 9']).toEqual([]);
  expect(foes['IMDG 6.1']).toEqual(
    ['1.1', '1.2', '1.3', '1.5', '1.6', '4.2', '5.1', '5.2', '6.2'].map((n) => `IMDG ${n}`),
  );
  expect(foes['IMDG 1.4']).toContain('IMDG 1.4');

  const add = Object.entries(foes).flatMap(([first, others]) => others.map((second) => ({ first, second })));
  await admin.mutate('teamIncompatibleCategoriesUpdate', { teamId, add });
  await ship({ categories: ['IMDG 3'] }, { categories: ['IMDG 5.1'] });
  await vehicle({ count: null });
  const planId = await plan();
  expect(await admin.read(await draft(planId), 'loadCount')).toEqual({ loadCount: 2 });
  await admin.mutate('teamIncompatibleCategoriesUpdate', { teamId, remove: [{ first: 'IMDG 5.1', second: 'IMDG 3' }] });
  expect(await admin.read(await draft(planId), 'loadCount')).toEqual({ loadCount: 1 });
});
