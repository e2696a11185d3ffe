import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

const FIELDS = 'unreadCount waiting { id } submitted { id } notifications { nodes { id action comment read } }';

async function submitted() {
  const team = await seedTeam(server);
  const [first, second] = [await team.join('APPROVER'), await team.join('APPROVER')];
  await team.ship({});
  await team.vehicle();
  const versionId = await team.submitted(await team.plan());
  const inboxOf = async (person) => (await person.read(team.teamId, `inbox { ${FIELDS} }`)).inbox;
  return { team, author: team.admin, first, second, versionId, inboxOf };
}

test('a version waits for those who may approve it, until they have', async () => {
  const { team, author, first, second, versionId, inboxOf } = await submitted();
  await author.mutate('teamUpdate', { teamId: team.teamId, requiredApprovals: 2 });
  const people = [author, first, second, await team.join('PLANNER')];
  const waiting = () => Promise.all(people.map(async (person) => (await inboxOf(person)).waiting.length));
  expect(await waiting()).toEqual([0, 1, 1, 0]);
  expect((await inboxOf(author)).submitted).toEqual([{ id: versionId }]);
  await first.mutate('planVersionApprove', { versionId });
  expect(await waiting()).toEqual([0, 0, 1, 0]);
  await second.mutate('planVersionApprove', { versionId, comment: 'Go' });
  expect(await waiting()).toEqual([0, 0, 0, 0]);

  const { notifications, ...inbox } = await inboxOf(author);
  expect(inbox).toMatchObject({ unreadCount: 2, submitted: [] });
  expect(notifications.nodes).toMatchObject([
    { action: 'version.approved', comment: 'Go' },
    { action: 'version.endorsed' },
  ]);
  await author.mutate('inboxMarkRead', { teamId: team.teamId, upToId: notifications.nodes[1].id });
  expect((await inboxOf(author)).notifications.nodes.map(({ read }) => read)).toEqual([false, true]);
  expect((await author.refusal('inboxMarkRead', { teamId: team.teamId, upToId: 'x' }))[0].code).toBe('INVALID');
});

test('a comment, on the version or one of its loads, reaches those in the discussion', async () => {
  const { team, author, first, second, versionId, inboxOf } = await submitted();
  const { loads, plan } = await author.read(versionId, 'loads { id } plan { id }');
  await first.mutate('commentCreate', { versionId, loadId: loads[0].id, body: '<b>Half empty?</b>' });
  await author.mutate('commentCreate', { versionId, body: 'It is all there is.' });
  expect((await second.read(versionId, 'comments { body load { unit } }')).comments).toEqual([
    { body: '<b>Half empty?</b>', load: { unit: 1 } },
    { body: 'It is all there is.', load: null },
  ]);
  const heard = async (person) => (await inboxOf(person)).notifications.nodes.map(({ comment }) => comment);
  expect(await Promise.all([author, first, second].map(heard))).toEqual([
    ['<b>Half empty?</b>'],
    ['It is all there is.'],
    [],
  ]);

  const other = await team.draft(plan.id);
  const refusal = async (input) =>
    (await first.refusal('commentCreate', { versionId, body: 'x', ...input }))[0].message;
  expect(await refusal({ versionId: other, loadId: loads[0].id })).toBe('This version has no such load.');
  expect(await refusal({ body: ' ' })).toBe('The comment must not be empty.');
});

test('the inbox is live', async () => {
  const { team, author, first, versionId } = await submitted();
  const { teamId } = team;
  const query = `subscription ($teamId: ID!) { inboxUpdated(teamId: $teamId) { ${FIELDS} } }`;
  const [mine, theirs] = [author, first].map((person) => person.subscribe(query, { teamId }));
  await theirs.until(({ waiting }) => waiting.length === 1);
  await first.mutate('planVersionReject', { versionId, reason: 'Too empty' });
  await theirs.until(({ waiting }) => waiting.length === 0);
  const { notifications } = await mine.until(({ unreadCount }) => unreadCount === 1);
  expect(notifications.nodes).toMatchObject([{ action: 'version.rejected', comment: 'Too empty' }]);
  await author.mutate('inboxMarkRead', { teamId });
  await mine.until((inbox) => inbox.notifications.nodes[0]?.read);
});

test('an approver hears that their approval was revoked', async () => {
  const { author, first, versionId, inboxOf } = await submitted();
  await first.mutate('planVersionApprove', { versionId });
  await author.mutate('planVersionRevoke', { versionId, reason: 'No driver' });
  expect((await inboxOf(first)).notifications.nodes).toMatchObject([
    { action: 'version.revoked', comment: 'No driver' },
  ]);
});
