import { readableTeams, recentTeams } from '@loadwright/planning';
import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { KnownCookies } from './known-cookies.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const { db } = server;

async function sessionOf({ email }) {
  const cookies = new KnownCookies(db);
  // The first question may start a new quarter of an hour, which forgets everything.
  await cookies.sessionOf('unknown');
  cookies.remember('cookie', await db.session.findFirstOrThrow({ where: { user: { email } } }));
  return cookies.sessionOf('cookie');
}

test('a known cookie brings its owner’s teams whole, and nobody else’s', async () => {
  const [{ admin, teamId }] = [await seedTeam(server), await seedTeam(server)];
  const settings = { unitSystem: 'US', currency: 'USD', timeZone: 'Asia/Tokyo', requiredApprovals: 2 };
  await admin.mutate('teamUpdate', { teamId, ...settings, allowSelfApproval: true });
  await admin.mutate('teamCreate', { name: 'Second' });
  const session = await sessionOf(admin);
  const teams = session.knownTeams.teams.toSorted((one, other) => one.id.localeCompare(other.id));
  expect(teams).toMatchObject([settings, { name: 'Second' }]);
  expect(teams).toStrictEqual(await readableTeams(session));
});

test('a request whose body comes late does not keep a team that its caller has left', async () => {
  const team = await seedTeam(server);
  const leaver = await team.join('VIEWER');
  const session = await sessionOf(leaver);
  await leaver.mutate('teamLeave', { teamId: team.teamId });
  const after = (ms) =>
    recentTeams({ ...session, knownTeams: { ...session.knownTeams, readAt: performance.now() - ms } });
  expect([(await after(0)).length, (await after(1001)).length]).toEqual([1, 0]);
  expect((await sessionOf(leaver)).knownTeams.teams).toEqual([]);
});
