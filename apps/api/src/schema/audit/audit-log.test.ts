import * as XLSX from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { afterAll, expect, test } from 'vitest';
import { scriptOf } from '../../../test-support/script.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

const LOG = `query ($id: ID!, $filter: AuditEventFilter) {
  node(id: $id) { ... on Team { auditEvents(filter: $filter) { nodes { action } } } }
}`;
const actionsOf = async (client, id, filter = {}) =>
  (await client.query(LOG, { id, filter })).node.auditEvents.nodes.map(({ action }) => action);

const download = (client, teamId, ending) =>
  fetch(`${server.url}/downloads/teams/${teamId}/audit-log.${ending}`, {
    headers: client.headers ?? { cookie: client.cookie },
  });
const rowsOf = async (response) => parse(await response.text(), { columns: true, bom: true });

function append(teamId, events) {
  const id = teamId.slice(5);
  return server.db.auditEvent.createMany({ data: events.map((event) => ({ teamId: id, subjectId: id, ...event })) });
}

test('each filter narrows the list and the export alike', async () => {
  const team = await seedTeam(server);
  const { admin, teamId } = team;
  const planner = await team.join('PLANNER');
  await planner.auth('update-user', { name: 'Night shift' });
  const actorId = (await planner.query('{ viewer { id } }')).viewer.id;
  await planner.mutate('vehicleCreate', { teamId, name: '100% "Électric"', maxWeightKg: 1, maxVolumeM3: 1 });
  await team.ship({});
  const planId = await team.plan();
  await admin.mutate('planUpdate', { planId, name: 'Harbour' });
  await (await seedTeam(server, admin)).vehicle();

  for (const [filter, actions] of [
    [{ actorId }, ['vehicle.created', 'invitation.accepted']],
    [{ planId }, ['plan.updated', 'plan.created']],
    [{ kinds: ['team', 'vehicle'] }, ['vehicle.created', 'team.created']],
    [{ kinds: ['tea_'] }, []],
    [{ actions: ['plan.created', 'team.created'], planId }, ['plan.created']],
    [{ search: 'HARBOUR updated' }, ['plan.updated']],
    [{ search: 'night "éLECTRIC"' }, ['vehicle.created']],
    [{ search: '%' }, ['vehicle.created']],
    [{ search: '\\' }, []],
    [{ search: planner.email, kinds: ['invitation'] }, ['invitation.accepted', 'invitation.created']],
    [{ actorId: 'nobody' }, []],
  ]) {
    expect({ filter, actions: await actionsOf(admin, teamId, filter) }).toEqual({ filter, actions });
    const rows = await rowsOf(await download(admin, teamId, `csv?${new URLSearchParams(filter)}`));
    expect(rows.map(({ Action }) => Action)).toEqual(actions);
  }
  expect(await actionsOf(admin, teamId, { kinds: [] })).toEqual([]);
});

test('days are the team’s, also one whose midnight is skipped', async () => {
  const { admin, teamId } = await seedTeam(server);
  await admin.mutate('teamUpdate', { teamId, timeZone: 'America/Sao_Paulo' });
  // On 4 November 2018 its clocks went from 00:00, three hours behind UTC, to 01:00, two hours behind.
  const moments = {
    before: '04T02:59:59.999',
    first: '04T03:00:00.000',
    last: '05T01:59:59.999',
    after: '05T02:00:00.000',
  };
  await append(
    teamId,
    Object.entries(moments).map(([name, at]) => ({ action: `day.${name}`, createdAt: `2018-11-${at}Z` })),
  );
  const day = { from: '2018-11-04', to: '2018-11-04' };
  expect((await actionsOf(admin, teamId, day)).sort()).toEqual(['day.first', 'day.last']);
  const rows = await rowsOf(await download(admin, teamId, `csv?${new URLSearchParams(day)}`));
  expect(rows.map((row) => row['Local time (America/Sao_Paulo)']).sort()).toEqual([
    '2018-11-04 01:00:00',
    '2018-11-04 23:59:59',
  ]);
  expect(await actionsOf(admin, teamId, { from: '1900-01-01', to: '9999-12-31' })).toHaveLength(6);
});

test('a bad filter is refused with its cause', async () => {
  const { admin, teamId } = await seedTeam(server);
  for (const [filter, message] of [
    [{ from: '2027-02-30' }, /^From must be a real date/],
    [{ from: '2027-02-02', to: '2027-02-01' }, /^The first day must not be after the last/],
    [{ actions: ['approved'] }, /^Actions must each look like/],
    [{ search: 'a\0' }, /^Search has a character/],
  ]) {
    expect((await admin.request(LOG, { id: teamId, filter })).errors[0].message).toMatch(message);
    const response = await download(admin, teamId, `csv?${new URLSearchParams(filter)}`);
    expect([response.status, (await response.json()).errors[0].message]).toEqual([400, expect.stringMatching(message)]);
  }
  expect((await download(admin, teamId, 'csv?actor=me')).status).toBe(400);
});

test('who was invited, and other people’s tokens, are for admins; outsiders get nothing', async () => {
  const { admin, teamId, join } = await seedTeam(server);
  const viewer = await join('VIEWER');
  const lesser = await scriptOf(admin, teamId, 'APPROVER');
  await scriptOf(viewer, teamId, 'VIEWER');
  const open = ['invitation.accepted', 'team.created'];
  for (const [client, actions] of [
    [admin, ['token.created', 'token.created', 'invitation.accepted', 'invitation.created', 'team.created']],
    [viewer, ['token.created', ...open]],
    [lesser, open],
  ]) {
    expect(await actionsOf(client, teamId)).toEqual(actions);
    expect((await rowsOf(await download(client, teamId, 'csv'))).map(({ Action }) => Action)).toEqual(actions);
  }
  const elsewhere = await scriptOf(admin, (await seedTeam(server, admin)).teamId, 'ADMIN');
  const statuses = [elsewhere, await server.person(), server.stranger()].map(
    async (client) => (await download(client, teamId, 'csv')).status,
  );
  expect(await Promise.all(statuses)).toEqual([404, 404, 401]);
});

test('an export holds every event, and a workbook takes one that is too long for a cell', async () => {
  const { admin, teamId } = await seedTeam(server);
  await append(
    teamId,
    Array.from({ length: 1998 }, (_, number) => ({ action: 'version.created', details: { number } })),
  );
  const shipmentIds = Array.from({ length: 1000 }, () => crypto.randomUUID());
  await append(teamId, [{ action: 'team.shipments_cancelled', details: { shipmentIds } }]);
  await admin.auth('update-user', { name: '=1+1' });

  const rows = await rowsOf(await download(admin, teamId, 'csv'));
  expect([rows.length, new Set(rows.map(({ Details }) => Details)).size]).toEqual([2000, 2000]);
  expect(JSON.parse(rows[0].Details)).toEqual({ shipmentIds });
  const workbook = XLSX.read(await (await download(admin, teamId, 'xlsx')).arrayBuffer());
  const cells = XLSX.utils.sheet_to_json(workbook.Sheets['Audit log']);
  expect(cells).toHaveLength(2000);
  expect(cells[0].Details).toMatch(/cut short/);
  expect(cells.at(-1)).toMatchObject({ Person: '=1+1', Email: admin.email, Action: 'team.created' });
});
