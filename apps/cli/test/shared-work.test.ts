import { expect, test } from 'vitest';
import { slowPlan } from '../../api/test-support/seed-team.ts';
import { signedIn } from '../test-support/signed-in.ts';

const long = { timeout: 400_000 };

test('a review stays sound while others change the plan', long, async () => {
  const { api, team, planner, url } = await signedIn();
  const { page } = planner;
  await team.ship({}, {});
  await team.vehicle();
  const [planId, rival] = [await team.plan(), await team.plan({ name: 'Rival', departureDate: '2027-01-12' })];
  await team.draft(rival);
  await team.approved(planId);
  const versionId = await team.submitted(planId);

  await page.goto(`${url}/plans?state=SUBMITTED`);
  await planner.see('Version 1 approved');
  await planner.follow('Monday');
  await planner.see('asks for approval');

  await page.goto(`${url}/plan?id=${planId}`);
  await planner.press('Reject');
  await planner.fill({ Reason: 'Half typed' });
  await team.draft(planId);
  await planner.see('The latest is version 3.');
  expect(await page.getByLabel('Reason').inputValue()).toBe('Half typed');
  await api.mutate('planVersionWithdraw', { versionId });
  await planner.press('Reject');
  await planner.see('Version 2 is a draft.');
  await planner.press('Close');
  await planner.press('Submit for approval');
  await page.waitForFunction(() => document.activeElement.textContent === 'Planner asks for approval.');

  await page.goto(`${url}/plan?id=${rival}`);
  await planner.see('Shipment "a" is already approved in "Monday".');
  await planner.inspect('plan-overtaken');
  await planner.press('Re-plan, moving little');
  await planner.see('The plan had no open shipments when it was solved.');
  await planner.see(/held in whole or part by other approved plans: 2 shipments/);

  await api.auth('sign-out', {});
  await planner.follow('Fleet');
  await page.waitForURL(/sign-in\?next=%2Ffleet/);
});

test('lists follow the URL, numbers are not misread, and a run is stopped and repeated', long, async () => {
  const { api, team, planner, url } = await signedIn();
  const { page } = planner;
  const planId = await slowPlan(team);
  await planner.follow('Shipments');
  await planner.fill({ 'Select s0': true });
  await planner.press('Next');
  await page.getByLabel('Select s50', { exact: true }).waitFor();
  await page.goBack();
  await page.getByLabel('Select s1', { exact: true }).waitFor();
  await planner.fill({ 'Search shipments': 's299', 'Select s299': true });
  await planner.see(/^1 shipment ·/);
  await planner.see('Selected: s0, s299.');
  await planner.see('1 not on this page.');
  await planner.inspect('shipments-selected');
  await planner.follow('Shipments');
  await planner.see(/^300 shipments/);
  expect(await page.getByLabel('Search shipments').inputValue()).toBe('');

  await planner.press('Add shipment');
  await planner.fill({ Reference: 'typed', 'Total weight (kg)': 1 });
  const volume = page.getByLabel('Total volume (m³)');
  await volume.pressSequentially('1,5');
  expect(await volume.evaluate(({ validity }) => validity.valid)).toBe(false);

  await page.goto(`${url}/plan?id=${planId}`);
  await planner.press('Options');
  await planner.fill({ 'Time limit (seconds)': 3000, Goal: 'Fill the vehicles' });
  await planner.confirm('Solve');
  await planner.see('Best fill so far');
  await planner.inspect('plan-solving');
  await planner.press('Stop and keep the best');
  await planner.see('not proven best');
  await planner.press('Solve again');
  await planner.see('Solving, for up to 3,000 s');
  await planner.press('Cancel');
  await page.getByText('Solving, for up to').waitFor({ state: 'detached' });
  const { runs } = await api.read(planId, 'runs { nodes { state goalChosen } }');
  expect(runs.nodes).toEqual(['CANCELLED', 'SUCCEEDED'].map((state) => ({ state, goalChosen: true })));
});
