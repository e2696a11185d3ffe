import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { signedIn } from '../test-support/signed-in.ts';
import { PHONE_AT_NIGHT, visitor } from '../test-support/visitor.ts';

const long = { timeout: 400_000 };

async function onPhone(planner, path, act) {
  const phone = await visitor(planner.page.context().browser(), PHONE_AT_NIGHT);
  await phone.page.context().addCookies(await planner.page.context().cookies());
  await phone.page.goto(new URL(path, planner.page.url()).href);
  await act(phone);
  await phone.page.close();
}

test('shipments are filtered, changed together, exported, cancelled and reopened', long, async () => {
  const { api, team, planner, url } = await signedIn();
  const { page } = planner;
  const lines = Array.from({ length: 120 }, (_, index) => ({
    reference: `A${100 + index}`,
    description: 'Machine parts on pallets',
    customer: ['Müller & Söhne', 'Adler'][index % 2],
    destination: ['Leipzig', 'Erfurt', 'Halle'][index % 3],
    readyDate: '2027-01-04',
    dueDate: `2027-01-${28 - (index % 10)}`,
  }));
  await team.ship(...lines);
  const [other] = await team.ship({ reference: 'other' });
  await page.goto(`${url}/shipments?batch=${(await api.read(other, 'batch { id }')).batch.id}`);
  await planner.see(/^1 shipment ·/);
  await planner.press('Clear filters');
  await planner.press('Filter and sort');
  await planner.fill({ Customer: 'adler', 'Sort by': 'Due soonest' });
  await planner.see(/^60 shipments ·/);
  await page.waitForFunction(() => document.querySelector('tbody tr')?.textContent.includes('19 Jan 2027'));
  await planner.fill({ 'Select this page': true });
  await planner.inspect('shipments-filtered');
  await planner.press('Select all 60 that match');
  await planner.press('Change 60');
  await planner.fill({ 'Due date': true, 'Due on': '2027-01-01', Categories: true, 'Add categories': 'food' });
  await planner.press('Change shipments');
  await planner.see('The due date would be before the ready date for "A101" and 59 more.');
  await planner.inspect('shipments-change');
  await planner.fill({ 'Due on': '2027-01-05' });
  await planner.confirm('Change shipments');
  await planner.see('Changed 60 shipments.');

  await planner.fill({ Customer: '', Destination: 'Halle', 'Due by': '2027-01-05' });
  await planner.see(/^20 shipments ·/);
  await planner.press('Export');
  await planner.inspect('shipments-export');
  await page.keyboard.press('ArrowDown');
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toBe('Dispatch shipments.csv');
  expect((await readFile(await download.path(), 'utf8')).match(/Adler,Halle.*food/g)).toHaveLength(20);
  await onPhone(planner, page.url(), async (phone) => {
    await phone.fill({ 'Select this page': true });
    await phone.press('Export');
    await phone.inspect('shipments-phone');
  });

  await planner.fill({ 'Select this page': true });
  await planner.press('Cancel 20');
  await planner.confirm('Cancel shipments');
  await planner.see('No shipments match.');
  await planner.fill({ State: 'Cancelled', 'Select A105': true });
  await planner.press('Reopen 1');
  await planner.confirm('Reopen shipments');
  await planner.see(/^19 shipments ·/);
});

test('a US team types its own units, starts from a preset and closes the depot for a holiday', long, async () => {
  const { api, team, planner, url } = await signedIn();
  const { page } = planner;
  await api.mutate('teamUpdate', { teamId: team.teamId, unitSystem: 'US' });
  const [shipmentId] = await team.ship({ weightKg: 1234.567, volumeM3: 1.000001, lengthM: 1.2 });
  await page.goto(`${url}/shipments`);
  await planner.see('2,721.8 lb');
  await planner.press('Edit a');
  await planner.unfold('Rules and size');
  await planner.fill({ 'Width of one piece (in)': 40 });
  await planner.inspect('shipment-form-us');
  await planner.confirm('Save');
  expect(await api.read(shipmentId, 'weightKg volumeM3 lengthM widthM')).toEqual({
    weightKg: 1234.567,
    volumeM3: 1.000001,
    lengthM: 1.2,
    widthM: 1.016,
  });

  await planner.follow('Fleet');
  await planner.press('Add vehicle');
  await planner.fill({ 'Cost of one (EUR)': 900, 'Start from': '53 ft dry van', 'Maximum weight (lb)': 45_000 });
  await planner.see('Plans load it with up to 45,000 lb and 3,301.4 ft³.');
  await planner.inspect('vehicle-preset');
  await planner.confirm('Add vehicle');
  await planner.press('Departures of 53 ft dry van by date');
  await planner.fill({ 'First day': '2999-12-24', 'Last day': '2999-12-26' });
  await planner.press('Set departures');
  await planner.see(/24 Dec 2999 to .*26 Dec 2999/);
  await planner.inspect('vehicle-departures');
  await planner.confirm('Close');
  await planner.see('except on 3 days');
  const fields = 'maxWeightKg maxVolumeM3 volumeFactor heightM cost countOverrides { count }';
  expect((await api.read(team.teamId, `vehicles { nodes { ${fields} } }`)).vehicles.nodes).toEqual([
    {
      maxWeightKg: 20_411.657,
      maxVolumeM3: 109.982632,
      volumeFactor: 0.85,
      heightM: 2.738,
      cost: 900,
      countOverrides: Array(3).fill({ count: 0 }),
    },
  ]);
  await onPhone(planner, '/fleet', async (phone) => {
    await phone.see('1 vehicle');
    await phone.inspect('fleet-phone');
  });

  await planner.fill({ 'Select this page': true });
  await planner.inspect('fleet-us');
  await planner.press('Archive 1');
  await planner.confirm('Archive vehicle');
  await planner.see('No vehicles match.');
  await planner.fill({ State: 'Archived', 'Select 53 ft dry van': true });
  await planner.press('Restore 1');
  await planner.confirm('Restore vehicle');
  await planner.see('Restored 1 vehicle.');
});

test('the matrix is edited by keyboard, and keeps what a colleague adds meanwhile', long, async () => {
  const { api, team, planner } = await signedIn();
  const { page } = planner;
  const { teamId } = team;
  await team.ship({ categories: ['food'] }, { categories: ['acid'] });
  await planner.follow('Team');
  await planner.press('Dangerous goods');
  await planner.see('no proof of compliance');
  await planner.inspect('dangerous-goods');
  await planner.confirm('Add 154 pairs');
  await planner.see('154 pairs kept apart.');

  const box = (name) => page.getByLabel(name, { exact: true });
  await box('acid never with acid').focus();
  for (const key of ['ArrowRight', 'Space', 'ArrowDown', 'ArrowDown', 'End', 'Space']) await page.keyboard.press(key);
  expect([await box('food never with acid').isChecked(), await box('IMDG 8 never with IMDG 1.1').isChecked()]).toEqual([
    true,
    false,
  ]);
  await page.getByText('2 changes not saved yet.').scrollIntoViewIfNeeded();
  await planner.inspect('category-matrix');
  await api.mutate('teamIncompatibleCategoriesUpdate', { teamId, add: [{ first: 'food', second: 'tyres' }] });
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await planner.see('155 pairs kept apart.');
  const pairs = (await api.read(teamId, 'incompatibleCategories { first second }')).incompatibleCategories;
  expect(pairs.filter(({ first }) => !first.startsWith('IMDG')).map(Object.values)).toEqual([
    ['acid', 'food'],
    ['food', 'tyres'],
  ]);
  await onPhone(planner, '/team', async (phone) => {
    await phone.page.getByLabel('IMDG 3 never with acid', { exact: true }).focus();
    await phone.inspect('category-matrix-phone');
  });
});

test('an open form keeps its units when a colleague changes the team’s', async () => {
  const { api, team, planner, url } = await signedIn();
  const { page } = planner;
  await page.goto(`${url}/shipments`);
  await planner.press('Add shipment');
  await planner.fill({ Reference: 'A', 'Total weight (kg)': '100', 'Total volume (m³)': '2' });
  await api.mutate('teamUpdate', { teamId: team.teamId, name: 'Chicago', unitSystem: 'US' });
  await planner.see('Chicago');
  await planner.press('Add shipment');
  await planner.see('220.5');
  const { shipments } = await api.read(team.teamId, 'shipments { nodes { weightKg volumeM3 } }');
  expect(shipments.nodes).toEqual([{ weightKg: 100, volumeM3: 2 }]);
});
