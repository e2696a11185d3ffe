import { signUp } from '../../scripts/platform-client.mjs';

type Person = Awaited<ReturnType<typeof signUp>>;

const LIST = `reference,description,Zq,destination,weight_kg,volume_m3,pieces,splittable,categories,due_date
T1,Bottled water,Northern Foods,Dresden,4800,8,8,yes,food,25/01/2027
T2,"Chairs, ""Oslo""",Büro Nord,Leipzig,1140.5,15.2,9,,,
T3,瓷砖,Büro Nord,Dresden,3300,2.7,3,,,
T4,Drain cleaner,Halle Chemie,Halle,2480,3.6,4,,corrosive,
T5,Press,Halle Chemie,Halle,30000,12,1,,,`;

/** A few days' work, which leaves rows in every table. Extend it when a release stores something new. */
export async function useEverything(url: string): Promise<{ planner: Person; apiToken: string }> {
  const planner = await signUp(url, { name: 'Planner', email: 'planner@example.com' });
  const { mutate, read, solve } = planner;
  const create = async (kind: string, input: object): Promise<string> =>
    (await mutate(`${kind}Create`, input, `${kind} { id }`))[kind].id;
  const teamId = await create('team', { name: 'Dispatch' });
  await mutate('teamUpdate', { teamId, currency: 'EUR', timeZone: 'Europe/Berlin' });
  await mutate('teamIncompatibleCategoriesUpdate', { teamId, add: [{ first: 'food', second: 'corrosive' }] });
  const email = 'approver@example.com';
  const { token } = await mutate('invitationCreate', { teamId, email, role: 'APPROVER' }, 'token');
  const approver = await signUp(url, { name: 'Approver', email, invitationToken: token });
  await approver.mutate('invitationAccept', { token });
  const { token: apiToken } = await mutate('apiTokenCreate', { teamId, name: 'ERP', role: 'PLANNER' }, 'token');
  const approve = async (versionId: string): Promise<void> => {
    await mutate('planVersionSubmit', { versionId });
    await approver.mutate('planVersionApprove', { versionId, comment: 'Go ahead.' });
  };

  // The first plan stays approved, with one best answer: the test solves it again, and expects the same loads.
  const van = await create('vehicle', { teamId, name: 'Van', maxWeightKg: 1200, maxVolumeM3: 10, cost: 150 });
  const shipments = [
    {
      reference: 'M1',
      weightKg: 700,
      volumeM3: 4,
      customer: 'Büro Nord',
      destination: 'Erfurt',
      metadata: { order: 7 },
    },
    { reference: 'M2', weightKg: 450, volumeM3: 5, destination: 'Halle' },
    { reference: 'M3', weightKg: 100, volumeM3: 0.5, conflictsWithReferences: ['M1'] },
  ];
  const created = await mutate('shipmentsCreate', { teamId, shipments }, 'shipments { id }');
  const [pinned] = created.shipments;
  const monday = await create('plan', { teamId, name: 'Monday', departureDate: '2027-01-11' });
  await mutate('planPinsUpdate', { planId: monday, add: [{ shipmentId: pinned.id, vehicleId: van }] });
  await approve(await solve(monday));

  const truck = {
    teamId,
    name: 'Truck',
    maxWeightKg: 12_000,
    maxVolumeM3: 48,
    volumeFactor: 0.9,
    count: 3,
    cost: 610.5,
  };
  const vehicleId = await create('vehicle', { ...truck, features: ['tail lift'] });
  await mutate('vehicleCountOverridesSet', { vehicleId, from: '2027-01-12', count: 2 });
  const file = {
    teamId,
    kind: 'SHIPMENTS',
    fileName: 'tuesday.csv',
    contentBase64: Buffer.from(LIST).toString('base64'),
  };
  const corrections = [{ columns: { C: { field: 'customer' } } }];
  const { report } = await mutate(
    'importConfirm',
    { ...file, corrections, idempotencyKey: 'tuesday-list' },
    'report { batch { id } }',
  );
  const imported = await read(
    teamId,
    `shipments(filter: { batchId: "${report.batch.id}" }, sortBy: REFERENCE, direction: ASC) { nodes { id } }`,
  );
  const shipmentIds: string[] = imported.shipments.nodes.map(({ id }: { id: string }) => id);
  const [water, chairs, tiles, cleaner, press] = shipmentIds.map((shipmentId) => ({ shipmentId }));
  const planId = await create('plan', {
    teamId,
    name: 'Tuesday',
    departureDate: '2027-01-12',
    shipmentIds,
    vehicles: [{ vehicleId }],
  });

  const solved = await solve(planId, { goal: 'COST', idempotencyKey: 'tuesday-run' });
  await mutate('planVersionSubmit', { versionId: solved });
  await approver.mutate('planVersionReject', { versionId: solved, reason: 'Dresden takes only six pallets.' });
  const loads = [
    { vehicleId, unit: 1, lines: [{ ...water, pieces: 6 }, chairs, tiles] },
    { vehicleId, unit: 2, lines: [cleaner] },
  ];
  const edited = (await mutate('planVersionEdit', { versionId: solved, loads, note: 'Six of water' }, 'version { id }'))
    .version.id;
  await approve(edited);
  await approver.mutate('planVersionRevoke', { versionId: edited, reason: 'The dock is closed.' });
  const { version } = await mutate(
    'planVersionRestore',
    { versionId: edited, note: 'Open again' },
    'version { id loads { id } }',
  );
  const [versionId, loadId] = [version.id, version.loads[0].id];
  await approver.mutate('commentCreate', { versionId, loadId, body: 'Tiles first,\nthen the <chairs>.' });
  await approve(versionId);
  await mutate('planVersionDispatch', {
    versionId,
    comment: 'Two were damaged.',
    shortfalls: [{ loadId, ...water, pieces: 2 }],
  });
  await mutate('shipmentsCancel', { teamId, shipmentIds: [press.shipmentId] });
  return { planner, apiToken };
}
