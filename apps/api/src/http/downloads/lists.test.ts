import { parse } from 'csv-parse/sync';
import { afterAll, expect, test } from 'vitest';
import { download } from '../../../test-support/download.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const founder = await server.person();

const SHIPMENTS = `shipments { nodes {
  reference description customer destination weightKg volumeM3 loadingMetres pieces splittable mustLoad priority
  categories group requires lengthM widthM heightM readyDate dueDate metadata conflictsWith { reference }
} }`;
const VEHICLES = `vehicles { nodes {
  name maxWeightKg maxVolumeM3 maxLoadingMetres count cost weightFactor volumeFactor minWeightKg minVolumeM3
  features lengthM widthM heightM maxDestinations metadata
} }`;

async function importInto(teamId, kind, { name, bytes }) {
  const contentBase64 = Buffer.from(bytes).toString('base64');
  await founder.mutate('importConfirm', { teamId, kind, fileName: name, contentBase64 });
}

test.each(['xlsx', 'csv', 'json'])('shipments and vehicles come back from %s with every field', async (format) => {
  const [source, copy] = [await seedTeam(server, founder), await seedTeam(server, founder)];
  await source.ship(
    {
      ...{ reference: '=1+1', description: 'Größe "7",\n上海', customer: '@home', destination: '+49', group: '007' },
      ...{ weightKg: 1.234, volumeM3: 0.000001, loadingMetres: 0.4, pieces: 12, lengthM: 1.2, widthM: 0.8, heightM: 0 },
      ...{ splittable: true, mustLoad: true, priority: 3, categories: ['a;b', 'food'], requires: ['tail lift'] },
      ...{ readyDate: '2027-01-02', dueDate: '2027-02-01', metadata: { order: { id: 7 }, tags: ['x'] } },
    },
    { reference: 'Total', conflictsWithReferences: ['=1+1'] },
  );
  await source.vehicle({
    ...{ name: '-18° Kühler', count: null, cost: 610.1234, weightFactor: 0.97, volumeFactor: 0.123456789 },
    ...{ maxLoadingMetres: 7.2, minWeightKg: 100, minVolumeM3: 1, features: ['chilled'], maxDestinations: 3 },
    ...{ lengthM: 7.2, widthM: 2.4, heightM: 2.3, metadata: { plate: 'L-AB 1' } },
  });
  await source.vehicle({ count: 0 });
  for (const list of ['shipments', 'vehicles'])
    await importInto(
      copy.teamId,
      list.toUpperCase(),
      await download(founder, `teams/${source.teamId}/${list}.${format}`),
    );
  expect(await founder.read(copy.teamId, SHIPMENTS + VEHICLES)).toEqual(
    await founder.read(source.teamId, SHIPMENTS + VEHICLES),
  );
});

test('a reference that batches share is told apart, and one batch by itself keeps its own', async () => {
  const { admin, teamId } = await seedTeam(server, founder);
  const add = async (batchName, more) => {
    const shipments = ['1', 'x'.repeat(200)].map((reference) => ({ reference, weightKg: 1, volumeM3: 1, ...more }));
    return admin.mutate('shipmentsCreate', { teamId, batchName, shipments }, 'batch { id } shipments { id }');
  };
  const monday = await add('Monday');
  const tuesday = await add('Tuesday', { conflictsWithIds: [monday.shipments[0].id] });
  const rowsOf = (file) =>
    parse(file.text(), { columns: true }).map((row) => [row.reference.slice(-12), row.conflicts_with.slice(0, 12)]);

  const both = await download(admin, `teams/${teamId}/shipments.csv`);
  expect(rowsOf(both)).toEqual([
    ['1 (Monday)', '1 (Tuesday);'],
    ['xxxxxxx… (1)', ''],
    ['1 (Tuesday)', '1 (Monday)'],
    ['xxxxxxx… (2)', '1 (Monday)'],
  ]);
  await importInto((await seedTeam(server, founder)).teamId, 'SHIPMENTS', both);
  expect(rowsOf(await download(admin, `teams/${teamId}/shipments.csv?batchId=${tuesday.batch.id}`))).toEqual([
    ['1', ''],
    ['x'.repeat(12), ''],
  ]);
});

test('a list longer than a page is whole, and takes the list’s filters', async () => {
  const { admin, teamId, ship } = await seedTeam(server, founder);
  await ship(...Array.from({ length: 1100 }, (_, index) => ({ reference: `${index}`, mustLoad: index === 7 })));
  const get = (query) => download(admin, `teams/${teamId}/shipments.json?${query}`);
  const ids = async (query) => (await get(query)).json().shipments.map(({ id }) => Number(id));
  expect(await ids('')).toEqual([...Array(1100).keys()]);
  expect(await ids('mustLoad=true&states=OPEN,ALLOCATED&search=')).toEqual([7]);
  expect(await ids('states=CANCELLED')).toEqual([]);
  for (const [query, message] of [
    ['state=OPEN', /no filter "state"/],
    ['states=open', /^States must be among OPEN/],
    ['mustLoad=maybe', /^Must load must be true or false/],
    ['dueBy=soon', /^Due by must be a real date/],
    ['search=a&search=b', /once/],
  ]) {
    const { status, json } = await get(query);
    expect([status, json().errors[0].message]).toEqual([400, expect.stringMatching(message)]);
  }
});
