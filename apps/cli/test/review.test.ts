import { expect, test } from 'vitest';
import { signedIn } from '../test-support/signed-in.ts';
import { PHONE_AT_NIGHT } from '../test-support/visitor.ts';

const long = { timeout: 400_000 };

const region = ({ page }, name) => page.getByRole('region', { name, exact: true });
const chip = (person, place, reference) =>
  region(person, place).getByRole('button', { name: new RegExp(`^(Pinned )?${reference} `) });
const drag = (person, reference, from, to) =>
  chip(person, from, reference).dragTo(region(person, to), { targetPosition: { x: 100, y: 10 } });

/** Approved as version 2: Steel and Paper on truck 1, Tiles and Foam on truck 2. */
async function approvedPlan({ team, api }) {
  const [steel, paper, tiles, foam] = await team.ship(
    { reference: 'Steel', weightKg: 6000, volumeM3: 2, destination: 'Lyon' },
    { reference: 'Paper', weightKg: 3000, volumeM3: 3, pieces: 6, splittable: true },
    { reference: 'Tiles', weightKg: 5000, volumeM3: 2 },
    { reference: 'Foam', weightKg: 500, volumeM3: 4 },
  );
  const truck = await team.vehicle({ count: 3, cost: 400 });
  await team.vehicle({ name: 'Van', maxWeightKg: 5500, maxVolumeM3: 6, count: 2, cost: 350 });
  const planId = await team.plan();
  const versionId = await team.edit(await team.draft(planId), [truck, 1, steel, paper], [truck, 2, tiles, foam]);
  for (const step of ['Submit', 'Approve']) await api.mutate(`planVersion${step}`, { versionId });
  const layoutOf = async (number) =>
    team.layout((await api.read(planId, `version(number: ${number}) { id }`)).version.id);
  return { planId, versionId, steel, layoutOf };
}

test('two people compare, drag, reject, fix, approve and dispatch', long, async () => {
  const platform = await signedIn();
  const { planner, url } = platform;
  const { planId, layoutOf } = await approvedPlan(platform);
  const approver = await platform.colleague('Approver', 'APPROVER', PHONE_AT_NIGHT);
  await approver.page.goto(`${url}/inbox`);
  await approver.see('Nothing waits for you');

  await planner.page.goto(`${url}/plan?id=${planId}`);
  await planner.follow('Adjust by hand');
  await drag(planner, 'Tiles', 'Truck #2', 'Truck #1');
  await planner.see('Truck #1 carries 14,000 kg, over its limit of 10,000 kg.');
  await planner.inspect('adjust-broken');
  await planner.page.keyboard.press('Control+z');
  await planner.see('Every rule is kept.');
  await drag(planner, 'Foam', 'Truck #2', 'Waiting list');
  await region(planner, 'Truck #2').getByRole('img', { name: 'Volume: 20% full' }).waitFor();
  await planner.press('Undo');
  await planner.press('Redo');
  await planner.page.reload();
  await planner.see('Your unsaved changes are back.');
  await planner.press('Save');
  await planner.fill({ 'Note (optional)': 'Foam can wait' });
  await planner.press('Save');
  await planner.see('Adjusted by hand from version 2');
  await planner.press('Submit for approval');

  // Nobody reloads: it arrives by itself.
  await approver.see('Monday, version 3');
  await approver.follow('Review');
  await approver.see('− Foam, dropped out');
  expect(await approver.page.locator('main h2').first().innerText()).toBe('Changes from the approved version 2');
  await approver.inspect('phone-review-changes');
  await approver.press('Comment on Truck #2');
  await approver.fill({ 'Your comment': 'This one ships <air>.' });
  await approver.confirm('Send');
  await approver.press('Reject');
  await approver.fill({ Reason: 'The foam is promised' });
  await approver.confirm('Reject');

  await planner.see(/Rejected by Approver.*The foam is promised/);
  await region(planner, 'Truck #2').getByText('This one ships <air>.').waitFor();
  await planner.inspect('plan-rejected');
  await planner.follow('Inbox 2');
  await planner.see(/Approver rejected version 3 of Monday/);
  await planner.inspect('inbox');
  await planner.press('Mark as read');
  await planner.page.getByRole('link', { name: 'Inbox', exact: true }).waitFor();

  await planner.follow('Monday');
  await planner.follow('Adjust by hand');
  await drag(planner, 'Foam', 'Waiting list', 'Truck #2');
  await chip(planner, 'Truck #1', 'Steel').focus();
  for (const key of ['ArrowRight', 'Enter']) await planner.page.keyboard.press(key);
  await planner.fill({ 'Pieces, of 6': 2, 'Move to': 'Truck #2: fits' });
  await planner.inspect('adjust-move');
  await planner.page.keyboard.press('Enter');
  await planner.see('Moved 2 pieces of “Paper” to Truck #2.');
  await chip(planner, 'Truck #2', 'Paper').and(planner.page.locator(':focus')).waitFor();
  await planner.inspect('adjust');
  await planner.press('Save');
  await planner.press('Save');
  await planner.see('Adjusted by hand from version 3');
  expect(await layoutOf(4)).toEqual({ 'Truck #1': 'Steel Paper×4', 'Truck #2': 'Paper×2 Tiles Foam' });
  await planner.press('Submit for approval');
  await planner.press('Compare');
  await planner.page.getByRole('checkbox', { name: 'Version 3' }).click();
  await planner.see('Version 3: 1 shipment dropped out.');
  await planner.see('− 2 pieces of Paper, to Truck #2');
  expect(await planner.page.getByRole('row', { name: /^Weight left behind/ }).innerText()).toMatch(
    /0\skg\s+0\skg\s+\+500\skg, worse\s*500\skg/,
  );
  await planner.inspect('compare');

  await approver.follow('Inbox 1');
  await approver.follow('Review');
  await approver.see('1 shipment moved.');
  await region(approver, 'Why version 3 was rejected').getByText('The foam is promised').waitFor();
  await approver.press('Approve');
  await approver.confirm('Approve');

  await planner.page.goto(`${url}/plan?id=${planId}`);
  await planner.press('Dispatch');
  await planner.fill({ 'Truck #1': 'Left without some', 'Pieces of Paper that stayed off Truck #1': 1 });
  await planner.inspect('dispatch');
  await planner.confirm('Mark as dispatched');
  expect(await region(planner, 'Did not leave').innerText()).toMatch(/1 shipment, 500\skg.*Paper\s+1\s/s);
  await planner.inspect('plan-dispatched');
  await approver.see(/Dispatched by Planner/);
});

test('alternatives, pins, a colleague’s edit, a restored version and a re-plan', long, async () => {
  const platform = await signedIn();
  const { api, planner, url } = platform;
  const { planId, versionId, steel, layoutOf } = await approvedPlan(platform);
  const colleague = await platform.colleague('Colleague', 'PLANNER', PHONE_AT_NIGHT);
  for (const { page } of [planner, colleague]) await page.goto(`${url}/adjust?version=${versionId}`);

  await chip(colleague, 'Truck #2', 'Foam').click();
  await colleague.fill({ 'Move to': 'Van #1: fits' });
  await colleague.confirm('Move');
  await colleague.inspect('phone-adjust');
  await drag(planner, 'Foam', 'Truck #2', 'Truck #1');
  for (const [person, outcome] of [
    [colleague, 'Adjusted by hand'],
    [planner, 'Colleague also adjusted version 2, and saved that as version 3.'],
  ]) {
    await person.press('Save');
    await person.press('Save');
    await person.see(outcome);
  }
  await planner.inspect('adjust-not-alone');
  await planner.follow('Compare them');
  await planner.see('+ Foam, from Truck #2');

  await planner.page.goto(`${url}/adjust?version=${versionId}`);
  await drag(planner, 'Tiles', 'Truck #2', 'Van #1');
  await region(planner, 'Van #1').getByRole('button', { name: 'Pin all' }).click();
  await planner.press('Solve the rest');
  await planner.press('Solve');
  await planner.see('Solved for the least cost');
  expect(await layoutOf(6)).toEqual({
    'Truck #1': expect.stringMatching(/^Steel Paper/),
    'Van #1': expect.stringMatching(/^Tiles/),
  });

  await planner.fill({ Version: 'Version 3 · Draft' });
  await planner.see('by Colleague');
  await planner.press('Restore');
  await planner.confirm('Restore');
  await planner.see('Restored from version 3');
  await api.mutate('planPinsUpdate', {
    planId,
    unpinShipmentIds: (await api.read(planId, 'pins { shipment { id } }')).pins.map(({ shipment }) => shipment.id),
  });
  await api.mutate('shipmentUpdate', { shipmentId: steel, weightKg: 7500 });
  await planner.see('"Steel": weight changed from 6,000 kg to 7,500 kg.');
  await planner.inspect('plan-stale');
  await planner.press('Re-plan, moving little');
  await planner.see('Re-planned from version 7');
  await planner.follow('What changed');
  await planner.see(/^− 1 piece of Paper, to /);

  await planner.press('Alternatives');
  await planner.page.getByRole('columnheader', { name: /One vehicle fewer/ }).waitFor();
  await planner.page
    .getByRole('columnheader', { name: /The paper’s algorithm/ })
    .or(planner.page.getByText('The paper’s algorithm: ').filter({ hasNotText: 'Solving' }))
    .first()
    .waitFor();
  await planner.inspect('alternatives');
  await planner.press('Activity');
  await planner.see('restored version 3 as version 7');
  await planner.inspect('activity');

  const { members } = await api.read(platform.team.teamId, 'members { id }');
  await api.mutate('memberRemove', { memberId: members[1].id });
  await colleague.page.waitForURL(/new-team/);
});
