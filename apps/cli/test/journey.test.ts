import { expect, test } from 'vitest';
import { launchBrowser } from '../test-support/browser.ts';
import { example, scratchFile } from '../test-support/run-command.ts';
import { scratchFolder, startPlatform } from '../test-support/running-command.ts';
import { PHONE_AT_NIGHT, visitor } from '../test-support/visitor.ts';

const Password = 'a long enough password';

test('from sign-up to an approved plan in the history, all still there after a restart', {
  timeout: 400_000,
}, async () => {
  const data = ['--data-dir', scratchFolder()];
  const platform = await startPlatform(data);
  const browser = await launchBrowser();

  const planner = await visitor(browser);
  await planner.page.goto(platform.url);
  await planner.see('Create your account');
  await planner.fill({
    'Your name': 'Planner',
    Email: 'planner@example.com',
    Password: 'short',
    'Team name': 'North depot',
  });
  await planner.press('Create account');
  await planner.see('Password must have at least 8 characters.');
  await planner.inspect('sign-up');
  await planner.fill({ Password });
  await planner.press('Create account');
  await planner.see('Three steps');

  await planner.press('Load the paper’s example');
  await planner.see('42 shipments added.');
  await planner.follow('Import shipments');
  await planner.choose(scratchFile('late.csv', 'reference,weight_kg,volume_m3\n<b>Turbine</b>,99000,12\nwrong,-5,1\n'));
  await planner.see('Fix or skip 1 bad row first.');
  await planner.press('Skip');
  await planner.press('Import 1 shipment');
  await planner.see('Added 1 shipment');
  await planner.page.goBack();
  await planner.see('43 shipments added.');

  await planner.press('Add vehicle');
  await planner.fill({ Name: 'Van', 'Maximum weight (kg)': -1200, 'Maximum volume (m³)': 9 });
  await planner.press('Add vehicle');
  await planner.see('Maximum weight must not be negative.');
  await planner.inspect('vehicle-refused');
  await planner.fill({ 'Maximum weight (kg)': 1200 });
  await planner.confirm('Add vehicle');
  await planner.see('2 kinds of vehicle');

  await planner.press('New plan');
  await planner.fill({ Name: 'Rail to the port', 'Departure date': '2027-01-11' });
  await planner.page.getByRole('checkbox', { name: /^Van/ }).uncheck();
  await planner.inspect('new-plan');
  await planner.press('Create plan');
  await planner.see('Not solved yet');
  await planner.inspect('plan-unsolved');
  await planner.press('Solve');
  await planner.see('1 vehicle, 100% full by weight and 100% by volume.');
  await planner.see('Proven: no better plan exists.');
  const bars = planner.page.getByRole('region', { name: 'TBJ10 #1' }).getByRole('img');
  for (const [index, name] of ['Weight: 100% full', 'Volume: 100% full'].entries()) {
    expect(await bars.nth(index).getAttribute('aria-label')).toBe(name);
    expect(await bars.nth(index).locator('span').allTextContents()).toEqual([
      '1',
      '12',
      '14',
      '15',
      '17',
      '23',
      '29',
      '37',
    ]);
  }
  const leftBehind = planner.page.getByRole('region', { name: 'Left behind', exact: true });
  expect(await leftBehind.innerText()).toMatch(/35 shipments.*<b>Turbine<\/b>.*Too heavy/s);
  await planner.inspect('plan-solved');

  await planner.press('Submit for approval');
  await planner.press('Invite a colleague');
  await planner.fill({ 'Their email': 'approver@example.com' });
  await planner.press('Create link');
  const link = await planner.page.getByLabel('Invitation link').inputValue();
  await planner.inspect('invitation');

  const approver = await visitor(browser, PHONE_AT_NIGHT);
  await approver.page.goto(link);
  await approver.fill({ 'Your name': 'Approver', Password });
  await approver.inspect('phone-join');
  await approver.press('Join the team');
  await approver.see('Waiting for approval');
  await planner.page.reload();
  await planner.see('another approver must approve it');
  await approver.follow('Review');
  await approver.see('Planner asks for approval.');
  await approver.inspect('phone-review');
  await approver.press('Approve');
  await approver.fill({ 'Comment (optional)': 'Full to the brim' });
  await approver.confirm('Approve');
  await approver.see(/Approved by Approver.*Full to the brim/);
  await approver.follow('See it in the history');
  const day = approver.page.getByRole('row', { name: /^2027-01-11/ });
  expect(await day.innerText()).toMatch(/100%\s+100%\s+1\s+10\st\s+16.8\sm³/);
  await approver.inspect('phone-history');

  const [historyPath, planPath] = [approver, planner].map(({ page }) => page.url().slice(platform.url.length));
  for (const { page } of [approver, planner]) await page.goto('about:blank');
  expect(await platform.stop()).toMatchObject({ code: 0, stderr: '' });
  const { url } = await startPlatform(data);
  await approver.page.goto(url + historyPath);
  expect(await day.innerText()).toMatch(/100%\s+100%/);

  const returning = await visitor(browser);
  await returning.page.goto(url + planPath);
  await returning.fill({ Email: 'planner@example.com', Password });
  await returning.inspect('sign-in');
  await returning.press('Sign in');
  await returning.see(/Approved by Approver/);
  await returning.follow('Shipments');
  await returning.see(/^35 shipments/);
  await returning.upload(example('tbj10.csv'));
  await returning.see(/^42 shipments/);
});
