import { expect, onTestFinished, test, vi } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

test('today is the team’s, and the upcoming plans are those from then on that have not left', async () => {
  const server = await testServer({ worker: false });
  onTestFinished(server.close);
  const team = await seedTeam(server);
  const { admin, teamId } = team;
  await team.ship({});
  await team.vehicle();
  const gone = await team.plan({ name: 'Gone', departureDate: '2020-03-02' });
  const worker = await server.addWorker();
  await admin.mutate('planVersionDispatch', { versionId: await team.approved(gone) });
  await worker.stop();
  for (const departureDate of ['2020-03-09', '2020-03-01', '2020-02-29', '2020-03-02'])
    await team.plan({ name: departureDate, departureDate });

  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2020-03-01T23:30:00Z') });
  onTestFinished(() => vi.useRealTimers());
  async function seenFrom(timeZone) {
    await admin.mutate('teamUpdate', { teamId, timeZone });
    const { today, upcomingPlans } = await admin.read(teamId, 'today upcomingPlans { nodes { name } }');
    return { today, plans: upcomingPlans.nodes.map(({ name }) => name) };
  }
  expect(await seenFrom('UTC')).toEqual({ today: '2020-03-01', plans: ['2020-03-01', '2020-03-02', '2020-03-09'] });
  expect(await seenFrom('Europe/Berlin')).toEqual({ today: '2020-03-02', plans: ['2020-03-02', '2020-03-09'] });
});
