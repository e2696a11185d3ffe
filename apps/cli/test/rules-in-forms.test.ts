import { expect, test } from 'vitest';
import { example } from '../test-support/run-command.ts';
import { signedIn } from '../test-support/signed-in.ts';

test('every rule can be typed into a form, and reaches the solver', { timeout: 400_000 }, async () => {
  const { api, planner } = await signedIn();
  await planner.follow('Fleet');
  await planner.see('No vehicles yet');
  await planner.press('Add vehicle');
  await planner.unfold('Limits and features');
  await planner.fill({
    Name: 'Reefer',
    'Maximum weight (kg)': 9000,
    'Maximum volume (m³)': 40,
    'Departures a day': 2,
    'Cost of one (EUR)': 610.5,
    'Usable share of the weight (%)': 97,
    'Usable share of the volume (%)': 85.5,
    'Minimum weight (kg)': 100,
    'Minimum volume (m³)': 1,
    'Maximum loading metres': 7.2,
    'Maximum destinations': 3,
    'Inside length (m)': 7.2,
    'Inside width (m)': 2.4,
    'Inside height (m)': 2.3,
    Features: 'chilled, tail lift',
  });
  await planner.inspect('vehicle-form');
  await planner.confirm('Add vehicle');
  await planner.see('85.5% of volume usable');

  await planner.follow('Team');
  await planner.press('Add a pair');
  await planner.fill({ Category: 'food', 'Never with': 'acid' });
  await planner.confirm('Add');
  await planner.see('1 pair kept apart.');
  await planner.inspect('team');

  await planner.follow('Shipments');
  await planner.see('No shipments yet');
  await planner.press('Add shipment');
  await planner.fill({ Reference: 'Bleach', 'Total weight (kg)': 500, 'Total volume (m³)': 2 });
  await planner.confirm('Add shipment');
  await planner.press('Add shipment');
  await planner.unfold('Customer, destination and dates');
  await planner.unfold('Rules and size');
  await planner.fill({
    Reference: 'Cheese',
    Description: 'Wheels',
    'Total weight (kg)': 1200.5,
    'Total volume (m³)': 4,
    Pieces: 3,
    'Loading metres': 1.2,
    'Must be loaded': true,
    'May be split': true,
    Destination: 'Leipzig',
    Priority: 2,
    Group: 'Order 7',
    Categories: 'food',
    'Required features': 'chilled',
    'Length of one piece (m)': 1.2,
    'Width of one piece (m)': 0.8,
    'Height of one piece (m)': 1.4,
    'Never travels with': 'ble',
  });
  await planner.page.getByRole('button', { name: /^Bleach · / }).click();
  await planner.inspect('shipment-form');
  await planner.confirm('Add shipment');

  await planner.fill({ 'Select this page': true });
  await planner.press('Plan 2 shipments');
  await planner.fill({ Name: 'Cold run' });
  await planner.press('Create plan');
  await planner.see('Not solved yet');
  await planner.press('Shipments');
  await planner.fill({ 'Select Cheese': true });
  await planner.press('Pin 1');
  await planner.fill({ 'Which one': 2 });
  await planner.confirm('Pin');
  await planner.see('on Reefer #2');
  await planner.inspect('plan-shipments');
  await planner.press('Options');
  await planner.unfold('Advanced');
  await planner.fill({ Goal: 'Fill the vehicles', 'How much weight counts (%)': 70 });
  await planner.inspect('solve-options');
  await planner.confirm('Solve');
  await planner.see(/^2 vehicles/);
  await planner.unfold('1 shipment');
  await planner.inspect('plan-with-limits');

  const { teams } = await api.query('{ teams { versions { nodes { problem } } } }');
  const { problem } = teams[0].versions.nodes[0];
  expect(problem).toMatchObject({ goal: 'fill', weightShare: 0.7, incompatibleCategories: [['acid', 'food']] });
  const { metadata: _, ...vehicle } = problem.vehicles[0];
  expect(vehicle).toEqual({
    id: 'Reefer',
    maxWeightKg: 9000,
    maxVolumeM3: 40,
    count: 2,
    cost: 610.5,
    weightFactor: 0.97,
    volumeFactor: 0.855,
    minWeightKg: 100,
    minVolumeM3: 1,
    maxLoadingMetres: 7.2,
    maxDestinations: 3,
    lengthM: 7.2,
    widthM: 2.4,
    heightM: 2.3,
    features: ['chilled', 'tail lift'],
  });
  expect(problem.shipments[1]).toMatchObject({
    id: 'Cheese',
    description: 'Wheels',
    weightKg: 1200.5,
    volumeM3: 4,
    pieces: 3,
    loadingMetres: 1.2,
    mustLoad: true,
    splittable: true,
    destination: 'Leipzig',
    priority: 2,
    group: 'Order 7',
    categories: ['food'],
    requires: ['chilled'],
    lengthM: 1.2,
    widthM: 0.8,
    heightM: 1.4,
    conflictsWith: ['Bleach'],
    pinnedTo: [{ vehicle: 'Reefer', unit: 2 }],
  });

  await planner.press('Shipments');
  await planner.press('Edit Cheese');
  await planner.fill({ 'Total weight (kg)': 12_000 });
  await planner.confirm('Save');
  await planner.press('Loads');
  await planner.see('"Cheese": weight changed from 1,200.5 kg to 12,000 kg.');
  await planner.press('Re-plan, moving little');
  await planner.see('The last run found no plan.');
  await planner.see(/"Cheese".*over its limit|over its limit.*"Cheese"/);
  await planner.inspect('plan-stale');
  await planner.press('Activity');
  await planner.see('got no plan from a run');
  await planner.inspect('plan-activity');
});

test('a day’s list goes on the cheapest fleet, and a rejection comes back with its reason', {
  timeout: 400_000,
}, async () => {
  const {
    api,
    team: { teamId },
    planner,
    url,
  } = await signedIn();
  const fleet = [
    { name: 'Curtainsider', maxWeightKg: 24_500, maxVolumeM3: 90, volumeFactor: 0.95, cost: 920, count: null },
    { name: 'Rigid 12 t', maxWeightKg: 6500, maxVolumeM3: 42, volumeFactor: 0.95, cost: 430, count: 2 },
  ];
  for (const vehicle of fleet) await api.mutate('vehicleCreate', { teamId, ...vehicle });
  await api.mutate('teamIncompatibleCategoriesUpdate', { teamId, add: [{ first: 'food', second: 'corrosive' }] });
  await planner.follow('Shipments');
  await planner.see('No shipments yet');
  await planner.upload(example('monday.csv'));
  await planner.see(/^20 shipments/);
  await planner.fill({ 'Search shipments': 'erfurt' });
  await planner.see(/^4 shipments/);
  await planner.press('Weight');
  await planner.page.waitForFunction(() => document.querySelector('tbody tr')?.textContent.includes('A105'));

  await planner.follow('Plans');
  await planner.press('New plan');
  await planner.fill({ Name: 'Monday, Saxony', 'Departure date': '2027-01-11' });
  await planner.press('Create plan');
  await planner.see('Not solved yet');
  await planner.press('Options');
  await planner.fill({ 'Time limit (seconds)': 100 });
  await planner.confirm('Solve');
  await planner.see('Proven: no plan that loads as much costs less.');
  await planner.see('No feature');
  await planner.inspect('plan');
  await planner.press('Download');
  await planner.inspect('plan-downloads');
  const [download] = await Promise.all([planner.page.waitForEvent('download'), planner.page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toBe('Monday, Saxony 2027-01-11 v1 DRAFT.pdf');

  await planner.press('Submit for approval');
  await planner.press('Reject');
  await planner.fill({ Reason: 'The yoghurt must go too' });
  await planner.confirm('Reject');
  await planner.see(/Rejected by Planner.*The yoghurt must go too/);
  await planner.follow('Plans');
  await planner.see('Rejected');
  await planner.inspect('plans');

  await planner.page.goto(`${url}/graphiql`);
  await planner.page.getByRole('button', { name: /Execute query/ }).waitFor();
  await planner.see('this page uses the same session');
  await planner.page.getByRole('button', { name: /Execute query/ }).click();
  await planner.see('"Dispatch"');
});
