import { read, utils } from '@e965/xlsx';
import { checkPlan, parseProblem } from '@loadwright/solver/browser';
import { parse } from 'csv-parse/sync';
import { afterAll, expect, test } from 'vitest';
import { pdfPages } from '../../../../../packages/sheets/test-support/pdf-pages.ts';
import { solve } from '../../../../../packages/solver/src/index.ts';
import { judgePlan } from '../../../../../packages/solver/test-support/judge-plan.ts';
import { download } from '../../../test-support/download.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

/** Two trucks that share a split line, and a line that is too heavy for either. */
async function planned() {
  const team = await seedTeam(server, founder);
  const shipmentIds = await team.ship(
    { reference: '=1+1', description: 'Größe Łódź 上海', customer: '@home', categories: ['food'], loadingMetres: 0.4 },
    { reference: '007', weightKg: 18_000, volumeM3: 10, pieces: 9, splittable: true },
    { reference: 'Turbine', weightKg: 30_000 },
  );
  await team.vehicle({ count: 2, cost: 500, maxLoadingMetres: 6 });
  return { ...team, shipmentIds, planId: await team.plan({ name: 'Köln/上海' }) };
}

async function pagesOf(client, versionId) {
  const { bytes } = await download(client, `versions/${versionId}.pdf`);
  return (await pdfPages(bytes)).map(({ text }) => text);
}

test('the plan file holds against its problem file, which solves again to the same result', async () => {
  const { admin, planId, approved, ship } = await planned();
  await admin.mutate('planUpdate', { planId, addShipmentIds: await ship({ reference: '007', weightKg: 1 }) });
  const versionId = await approved(planId);
  const file = await download(admin, `versions/${versionId}.json`);
  const problem = parseProblem((await download(admin, `versions/${versionId}/problem.json`)).json());
  const plan = file.json();
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(judgePlan(problem, plan)).toEqual([]);
  expect(plan).toMatchObject({
    status: 'optimal',
    objective: (await solve(problem)).objective,
    unloaded: [{ id: 'Turbine', pieces: 1, reason: 'TOO_HEAVY' }],
    algorithm: 'auto',
    seed: 1,
    stopReason: 'proven',
    version: { id: versionId, number: 1, state: 'APPROVED', approvers: [{ name: 'Tester' }] },
  });
  expect(file.name).toBe('Köln 上海 2027-01-11 v1.json');
  expect(file.headers.get('cache-control')).toBe('no-store');
});

test('the CSV file has every piece once, and guards formulas', async () => {
  const { admin, planId, draft } = await planned();
  const file = await download(admin, `versions/${await draft(planId)}.csv`);
  const rows = parse(file.text(), { columns: true });
  expect(file.name).toBe('Köln 上海 2027-01-11 v1 DRAFT.csv');
  expect(rows.reduce((sum, row) => sum + Number(row.weight_kg), 0)).toBe(49_000);
  expect(rows.find(({ description }) => description)).toMatchObject({
    state: 'DRAFT',
    loaded: 'yes',
    vehicle: 'Truck',
    reference: "'=1+1",
    customer: "'@home",
    description: 'Größe Łódź 上海',
  });
  expect(rows.at(-1)).toMatchObject({ loaded: 'no', vehicle: '', reference: 'Turbine', reason: 'TOO_HEAVY' });
});

test('the workbook is in the team’s units, and says that it is a draft', async () => {
  const { admin, teamId, planId, draft } = await planned();
  await admin.mutate('teamUpdate', { teamId, unitSystem: 'US' });
  const { Sheets, SheetNames } = read((await download(admin, `versions/${await draft(planId)}.xlsx`)).bytes);
  expect(SheetNames).toEqual(['Loading list (DRAFT)', 'Vehicles', 'Left behind', 'Version']);
  const [lines, vehicles, left] = SheetNames.map((name) => utils.sheet_to_json(Sheets[name]));
  expect(lines).toContainEqual(
    expect.objectContaining({ Reference: '=1+1', 'Weight (lb)': 2204.62, 'Volume (ft³)': 35.315, Categories: 'food' }),
  );
  expect(vehicles.map((row) => row['Full by weight']).sort()).toEqual([0.9, 1]);
  expect(left).toMatchObject([{ Reference: 'Turbine', Why: expect.stringMatching(/30,000 kg/) }]);
});

test('every page of the PDF says where the version stands', async () => {
  const { admin, planId, shipmentIds, draft, approved, submitted } = await planned();
  const expectOnEveryPage = async (versionId, words, isDraft) => {
    const pages = await pagesOf(admin, versionId);
    expect(pages).toHaveLength(3);
    for (const page of pages) expect([page, page.includes('DRAFT')]).toEqual([expect.stringMatching(words), isDraft]);
  };
  await expectOnEveryPage(await draft(planId), /Version 1 .*Not approved/s, true);
  const rejected = await submitted(planId);
  await admin.mutate('planVersionReject', { versionId: rejected, reason: 'Too late' });
  await expectOnEveryPage(rejected, /Rejected by Tester/, true);
  const [superseded, versionId] = [await approved(planId), await approved(planId)];
  await expectOnEveryPage(superseded, /Superseded/, true);
  await expectOnEveryPage(
    versionId,
    /Version 4 .*Approved by Tester on \d+ \w+ \d{4}, \d\d:\d\d UTC\. (?!Out)/s,
    false,
  );
  await admin.mutate('shipmentUpdate', { shipmentId: shipmentIds[0], weightKg: 5000 });
  await expectOnEveryPage(versionId, /Out of date/, false);
  expect((await pagesOf(admin, versionId)).join()).toMatch(/CHECK BEFORE LOADING\. "=1\+1": weight\schanged/);
  const rows = parse((await download(admin, `versions/${versionId}.csv`)).text(), { columns: true });
  expect(rows.flatMap((row) => row.changed_since || [])).toEqual(['"=1+1": weight changed from 1,000 kg to 5,000 kg.']);
  await admin.mutate('planVersionRevoke', { versionId, reason: 'Weighed again' });
  await expectOnEveryPage(versionId, /Approval revoked by Tester/, true);
});

test('a version that was edited by hand and dispatched short downloads too', async () => {
  const { admin, ship, vehicle, plan, draft } = await seedTeam(server, founder);
  const [shipmentId] = await ship({ pieces: 4, splittable: true }, {});
  const loads = [{ vehicleId: await vehicle(), unit: 1, lines: [{ shipmentId, pieces: 3 }] }];
  const edit = { versionId: await draft(await plan()), loads, note: 'Less' };
  const { version } = await admin.mutate('planVersionEdit', edit, 'version { id loads { id } }');
  const versionId = version.id;
  for (const step of ['Submit', 'Approve']) await admin.mutate(`planVersion${step}`, { versionId });
  const shortfalls = [{ loadId: version.loads[0].id, shipmentId, pieces: 2 }];
  await admin.mutate('planVersionDispatch', { versionId, shortfalls });

  const file = (await download(admin, `versions/${versionId}.json`)).json();
  const problem = parseProblem((await download(admin, `versions/${versionId}/problem.json`)).json());
  expect(checkPlan(problem, file)).toEqual([]);
  expect(file).toMatchObject({ status: 'feasible', seed: null, version: { origin: 'EDIT', state: 'DISPATCHED' } });
  const [row] = parse((await download(admin, `versions/${versionId}.csv`)).text(), { columns: true });
  expect(row).toMatchObject({ pieces: '3', weight_kg: '750', pieces_not_dispatched: '2' });
  const [page] = await pagesOf(admin, versionId);
  expect(page).toMatch(
    /^DISPATCHED.*Approved by Tester.*Split: 3 of its 4 pieces The rest: 1 left behind 2 pieces did not leave/,
  );
});

test('a stranger must sign in, and to an outsider a version is as good as none', async () => {
  const { admin, teamId, planId, draft, join } = await planned();
  const path = `versions/${await draft(planId)}.csv`;
  const answerTo = async (client, path) => {
    const { status, text } = await download(client, path);
    return status === 200 ? status : [status, text()];
  };
  expect(await answerTo(await join('VIEWER'), path)).toBe(200);
  expect(await answerTo(server.stranger(), path)).toEqual([401, expect.stringContaining('Sign in first.')]);
  const none = [404, '{"errors":[{"message":"There is no such version.","extensions":{"code":"NOT_FOUND"}}]}'];
  expect(await answerTo(await server.person(), path)).toEqual(none);
  for (const id of [teamId, 'nonsense', '%00']) expect(await answerTo(admin, `versions/${id}.csv`)).toEqual(none);
  expect((await download(admin, path.replace('.csv', '.doc'))).status).toBe(404);
  expect(server.logged).toEqual([]);
});
