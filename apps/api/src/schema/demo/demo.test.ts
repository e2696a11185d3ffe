import { createOperatorDemo, replacePassword } from '@loadwright/planning';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../../../test-support/client.ts';
import { scriptOf } from '../../../test-support/script.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const uuidOf = (id) => id.split('_')[1];
const demoOf = async (person, input = { days: 0 }) => (await person.mutate('demoCreate', input, 'team { id }')).team.id;

const server = await testServer({ worker: false });
afterAll(server.close);
const owner = await server.person();
const teamId = await demoOf(owner, { days: 14, timeZone: 'Pacific/Kiritimati' });

test('past plans were solved and dispatched, and history has all that left', async () => {
  const team = await owner.read(
    teamId,
    `demo today viewerRole total: utilisationTotal(from: "2000-01-01", to: "2999-01-01") { loadCount }
    plans { nodes { departureDate approvedVersion { state loadCount run { state } } } }`,
  );
  expect(team).toMatchObject({ demo: true, viewerRole: 'ADMIN' });
  const past = team.plans.nodes.filter(({ departureDate }) => departureDate < team.today);
  expect(past.map(({ approvedVersion }) => approvedVersion)).toMatchObject(
    Array(10).fill({ state: 'DISPATCHED', run: { state: 'SUCCEEDED' } }),
  );
  const loads = team.plans.nodes.reduce((sum, { approvedVersion }) => sum + (approvedVersion?.loadCount ?? 0), 0);
  expect(team.total.loadCount).toBe(loads);
  const { rows } = await server.pool.query(`SELECT
    (SELECT sum(dispatched_pieces) FROM shipments)::int AS gone, (SELECT sum(pieces) FROM shortfalls)::int AS short,
    (SELECT sum(loaded_pieces) FROM plan_versions WHERE state = 'DISPATCHED')::int AS loaded`);
  expect(rows[0]).toMatchObject({ short: 1, gone: rows[0].loaded - 1 });
});

test('each plan has the whole trail, in order and in the past', async () => {
  const events = await server.db.auditEvent.findMany({ where: { teamId: uuidOf(teamId) }, orderBy: { id: 'asc' } });
  const times = events.map(({ createdAt }) => createdAt.getTime());
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(times[0]).toBeLessThan(Date.now() - 14 * 86_400_000);
  expect(times.at(-1)).toBeLessThanOrEqual(Date.now());
  const gone = await server.db.planVersion.findMany({ where: { state: 'DISPATCHED' }, include: { reviews: true } });
  expect(gone).toHaveLength(10);
  for (const { id, reviews, createdAt, submittedAt, submission } of gone) {
    const trail = events.filter(({ subjectId }) => subjectId === id).map(({ action }) => action.split('.')[1]);
    expect(trail).toEqual(['created', 'submitted', 'approved', 'dispatched']);
    expect(reviews).toMatchObject([{ decision: 'APPROVED', submission }]);
    expect(createdAt < submittedAt && submittedAt < reviews[0].createdAt).toBe(true);
  }
});

test('stand-ins wrote what waits, so the owner may approve it without self-approval', async () => {
  await owner.mutate('teamUpdate', { teamId, allowSelfApproval: false });
  const { inbox } = await owner.read(teamId, 'inbox { waiting { id author { demo } } }');
  expect(inbox.waiting).toMatchObject(Array(2).fill({ author: { demo: true } }));
  for (const { id } of inbox.waiting)
    expect((await owner.mutate('planVersionApprove', { versionId: id }, 'version { state }')).version.state).toBe(
      'APPROVED',
    );
});

test('nobody can become a stand-in, and one cannot be left as the last admin', async () => {
  const { members } = await owner.read(teamId, 'members { id user { email demo } }');
  const { id: memberId, user } = members.find(({ user }) => user.demo);
  const stranger = server.stranger();
  expect((await stranger.signUp({ email: user.email })).status).toBe(422);
  await expect(replacePassword(server.db, user.email, 'hash')).rejects.toThrow('No account has the address');
  expect((await stranger.auth('sign-in/email', { email: user.email, password: PASSWORD })).status).toBe(401);
  expect(await server.db.account.count({ where: { user: { demo: true } } })).toBe(0);
  await owner.mutate('memberUpdate', { memberId, role: 'ADMIN' });
  expect(await owner.refusal('teamLeave', { teamId })).toMatchObject([{ code: 'CONFLICT' }]);
});

test('only a person makes a demo, with sound input, and only its admin deletes it', async () => {
  const { admin, teamId: realId } = await seedTeam(server);
  const script = await scriptOf(owner, teamId, 'ADMIN');
  const { token } = await owner.mutate('invitationCreate', { teamId, email: admin.email, role: 'APPROVER' }, 'token');
  const codeOf = async (who, name, input) => (await who.refusal(name, input))[0]?.code;
  expect(await codeOf(admin, 'demoDelete', { teamId })).toBe('NOT_FOUND');
  await admin.mutate('invitationAccept', { token });
  expect([
    await codeOf(server.stranger(), 'demoCreate', {}),
    await codeOf(script, 'demoCreate', {}),
    await codeOf(admin, 'demoCreate', { days: 184 }),
    await codeOf(admin, 'demoCreate', { timeZone: 'Mars/Olympus' }),
    await codeOf(script, 'demoDelete', { teamId }),
    await codeOf(admin, 'demoDelete', { teamId }),
    await codeOf(admin, 'demoDelete', { teamId: realId }),
  ]).toEqual(['FORBIDDEN', 'FORBIDDEN', 'INVALID', 'INVALID', 'FORBIDDEN', 'FORBIDDEN', 'CONFLICT']);
});

test('a person has one demo, however they ask; deleting it leaves nothing, and touches no other', async () => {
  const [person, heir] = [await server.person(), await server.person()];
  const census = async () => {
    const tables = ['teams', 'users', 'shipments', 'loads', 'runs', 'reviews', 'audit_events'];
    const counts = tables.map((table) => `(SELECT count(*) FROM ${table}) AS ${table}`);
    return (await server.pool.query(`SELECT ${counts}`)).rows;
  };
  const before = await census();
  const [id, twin] = await Promise.all([demoOf(person), demoOf(person)]);
  expect([twin, await demoOf(person)]).toEqual([id, id]);

  const { members } = await person.read(id, 'members { id }');
  await person.mutate('memberRemove', { memberId: members[0].id });
  const { token } = await person.mutate('invitationCreate', { teamId: id, email: heir.email, role: 'ADMIN' }, 'token');
  await heir.mutate('invitationAccept', { token });
  await person.mutate('teamLeave', { teamId: id });
  expect(await person.refusal('demoCreate', {})).toMatchObject([{ code: 'CONFLICT' }]);

  expect((await heir.mutate('demoDelete', { teamId: id }, 'deletedTeamId')).deletedTeamId).toBe(id);
  expect(await census()).toEqual(before);
});

test('a demo that fails at its last step leaves nothing', async () => {
  const person = await server.person();
  const before = [await server.db.team.count(), await server.db.user.count()];
  await server.pool.query(
    "ALTER TABLE audit_events ADD CONSTRAINT broken CHECK (action <> 'team.demo_opened') NOT VALID",
  );
  onTestFinished(() => server.pool.query('ALTER TABLE audit_events DROP CONSTRAINT broken'));
  const { errors } = await person.request('mutation { demoCreate(input: { days: 0 }) { team { id } } }');
  expect(errors).toHaveLength(1);
  expect([await server.db.team.count(), await server.db.user.count()]).toEqual(before);
});

test('the operator’s demo waits for the first account, and later needs to know whose it is', async () => {
  const fresh = await testServer({ worker: false });
  onTestFinished(fresh.close);
  const make = (address) => createOperatorDemo(fresh.db, address, { days: 0 });
  const { team } = await make();
  expect(await make()).toMatchObject({ created: false, team: { id: team.id } });
  const [first, second] = [await fresh.person(), await fresh.person()];
  expect((await second.query('{ teams { id } }')).teams).toEqual([]);
  expect((await first.query('{ teams { demo viewerRole } }')).teams).toEqual([{ demo: true, viewerRole: 'ADMIN' }]);
  await expect(make()).rejects.toThrow('several accounts');
  await expect(make('nobody@example.com')).rejects.toThrow('No account has the address');
  expect(await make(first.email)).toMatchObject({ created: false, team: { id: team.id } });
});
