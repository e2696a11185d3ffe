import { afterAll, describe, expect, test } from 'vitest';
import { BAD_ROWS, counts, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

const importer = (kind) => importerOn(server, founder, kind);

describe('vehicles', () => {
  const FLEET = 'name,max_weight_kg,max_volume_m3';

  test('are updated by name, and keep what the file does not say', async () => {
    const { admin, teamId, vehicle, confirm } = await importer('VEHICLES');
    await vehicle({ name: 'Truck', count: 3, cost: 500 });
    await vehicle({ name: 'Van', count: 2 });
    await vehicle({ name: 'Wagon' });
    await admin.mutate('vehicleArchive', { vehicleId: await vehicle({ name: 'Box' }) });
    const file = `${FLEET},count\nTruck,12000,10,\nVan,10000,10,2\nBox,900,5,any\nCart,50,1,`;
    expect(await confirm(file)).toEqual(counts(2, 1, 1, 0, 1));
    const { vehicles } = await admin.read(teamId, 'vehicles { nodes { name maxWeightKg count cost } }');
    expect(vehicles.nodes.map(Object.values)).toEqual([
      ['Box', 900, null, null],
      ['Cart', 50, 1, null],
      ['Truck', 12_000, 3, 500],
      ['Van', 10_000, 2, null],
      ['Wagon', 10_000, 1, null],
    ]);
    expect(await confirm(file)).toEqual(counts(0, 0, 4, 0, 1));
  });

  test('have bad rows for a name that two share, and for departures that an approved plan needs', async () => {
    const { ship, vehicle, plan, approved, preview } = await importer('VEHICLES');
    await ship({});
    await vehicle({ count: 1 });
    await approved(await plan({ departureDate: '2999-01-01' }));
    await vehicle({ name: 'Twin' });
    await vehicle({ name: 'Twin' });
    const { badRows } = await preview(`${FLEET},count\nTruck,10000,10,0\nTwin,1,1,1`, {}, BAD_ROWS);
    expect(badRows).toMatchObject([
      { row: 2, faults: [{ letter: 'D', message: expect.stringMatching(/^Approved plans \("Monday"\) use 1/) }] },
      { row: 3, faults: [{ letter: 'A', message: expect.stringMatching(/"Twin" fits 2/) }] },
    ]);
  });
});
