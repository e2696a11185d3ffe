import { expect, onTestFinished, test } from 'vitest';
import { seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { Context } from './context.ts';

test('a query follows a record into a team that its caller has joined meanwhile, and into no other', async () => {
  const { db, close, ...server } = await testServer({ worker: false });
  onTestFinished(close);
  const [teamId, foreignId] = [await seedTeam({ db, ...server }), await seedTeam({ db, ...server })].map((team) =>
    team.teamId.slice('Team_'.length),
  );
  const { id: userId } = await db.user.create({ data: { name: 'Newcomer', email: 'new@example.com' } });
  const context = Object.assign(new Context({ db, userId }, {}), { readsOnce: true });
  expect(await context.find('Team', teamId)).toBeNull();
  await db.member.create({ data: { teamId, userId, role: 'VIEWER' } });
  expect(await context.get('Team', teamId)).toMatchObject({ id: teamId });
  await expect(context.get('Team', foreignId)).rejects.toThrow('is not readable');
});
