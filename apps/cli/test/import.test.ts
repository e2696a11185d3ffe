import { expect, test } from 'vitest';
import { scratchFile } from '../test-support/run-command.ts';
import { signedIn } from '../test-support/signed-in.ts';
import { PHONE_AT_NIGHT } from '../test-support/visitor.ts';

const HEADINGS = 'Reference;Description;Cartons;Weight;Total volume (m3);Due date;Zq';
const MONDAY = `Packing list, week 2

${HEADINGS}
A-1;<b>Pumps</b>;4;120,5;1,2;03/04/2027;Acme
A-2;Valves;2;heavy;0,8;03/04/2027;Bolt
A-3;Hoses;10;30;-2;05/04/2027;Acme
A-4;Seals;1;8;0,1;05/04/2027;Cog
`;

test('a packing list is corrected and imported, and its next edition updates the batch', {
  timeout: 400_000,
}, async () => {
  const { planner, api, team } = await signedIn();
  const { page } = planner;
  const stored = async () =>
    (await api.read(team.teamId, 'shipments { nodes { reference weightKg customer dueDate } }')).shipments.nodes.map(
      Object.values,
    );
  const answer = (label) =>
    page.getByRole('region', { name: 'Questions' }).getByRole('button', { name: label }).click();
  const row = (number) => page.getByRole('form', { name: `Row ${number}` });

  await planner.follow('Import shipments');
  await planner.see('Drop a file here');
  await planner.choose(scratchFile('huge.csv', new Uint8Array(25_000_001)));
  await planner.see('"huge.csv" is larger than the limit of 25 MB.');

  await planner.choose(scratchFile('monday.csv', MONDAY));
  await planner.see('Answer 2 questions first.');
  await planner.inspect('import-questions');
  await answer(/^Day first/);
  await answer('For the whole line');
  await planner.see('Fix or skip 2 bad rows first.');
  await planner.fill({ 'Meaning of Zq': 'Customer', 'Basis of Weight': 'For one piece' });
  await row(5).getByLabel('Weight').fill('50');
  await planner.inspect('import-bad-rows');
  await planner.fill({ 'Skip all bad rows': true });
  await planner.see('You typed into 1 cell. Choose Fix all');
  await page.getByLabel('Skip all bad rows').uncheck();
  await planner.follow('Fleet');
  await page.waitForURL(/fleet/);
  await page.goBack();
  expect(await row(5).getByLabel('Weight').inputValue()).toBe('50');
  await planner.press('Fix all');
  await planner.see(/“50” for one piece makes the row 100\skg/);
  await row(6).locator('input:focus').waitFor();
  await planner.inspect('import-fixed');
  await row(6).getByRole('button', { name: 'Skip' }).click();
  await planner.see(/^3 new · 590\skg.* 1 row skipped/);
  await planner.press('Undo Row 6 is skipped');
  await planner.fill({ 'Skip all bad rows': true });
  await planner.see('1 row skipped');
  expect(await stored()).toEqual([]);
  await planner.press('Import 3 shipments');
  await planner.see('Added 3 shipments');
  await planner.see('Skipped 1 row.');
  await planner.inspect('import-done');
  expect(await stored()).toEqual([
    ['A-1', 482, 'Acme', '2027-04-03'],
    ['A-2', 100, 'Bolt', '2027-04-03'],
    ['A-4', 8, 'Cog', '2027-04-05'],
  ]);

  await page.setViewportSize(PHONE_AT_NIGHT.viewport);
  await page.emulateMedia({ colorScheme: 'dark' });
  await planner.press('Import another file');
  const edition = `${HEADINGS}\nA-1;<b>Pumps</b>;4;120,5;1,2;03/04/2027;Acme\nA-2;Valves;2;60;0,8;03/04/2027;Bolt\nA-5;Nuts;3;2;0,1;06/04/2027;Cog\n`;
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'monday.csv'));
    return dragged;
  }, edition);
  await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
  await planner.see('Column G ("Zq") is read as customer.');
  await planner.press('Update that batch');
  await planner.see(/1 new, 1 changed, 1 unchanged · 1 left alone · The batch then has 4 shipments, 616\skg/);
  await page.getByRole('region', { name: 'Confirm' }).getByText('Column D ("Weight") is per piece.').waitFor();
  await planner.see(/Changes: weight in 1\. Left alone: 1 shipment/);
  await planner.inspect('phone-import-update');
  await planner.press('Update the batch');
  await planner.see('Updated “monday.csv”');
  expect((await stored()).map(([, weightKg]) => weightKg)).toEqual([482, 120, 8, 6]);

  await planner.press('Import another file');
  await planner.choose(scratchFile('dates.csv', 'Reference,Due date\nA-4,2027-05-01\n'));
  await planner.see('This file cannot be imported as it is read.');
  await page.getByLabel('Import as').selectOption({ index: 1 });
  await planner.see('0 new, 1 changed, 0 unchanged · 3 left alone');
  await planner.inspect('phone-import-dates');
  await planner.press('Update the batch');
  await planner.see('Left alone: 3 shipments.');
  expect((await stored())[2]).toEqual(['A-4', 8, 'Cog', '2027-05-01']);

  await planner.press('Import another file');
  await planner.choose(scratchFile('copy.csv', edition.replaceAll('\n', '\r\n')));
  await planner.see('This file’s rows were imported before');
  expect(await page.getByRole('button', { name: 'Import 3 shipments' }).isDisabled()).toBe(true);
  await planner.fill({ 'Add its shipments again': true });
  await planner.press('Import 3 shipments');
  await planner.follow('See what was imported');
  await planner.see(/^3 shipments/);
});

test('cells pasted from a spreadsheet update the fleet by name', { timeout: 400_000 }, async () => {
  const { planner, api, team } = await signedIn();
  const truck = await team.vehicle({ count: 2 });
  await planner.follow('Import vehicles');
  await planner.page.getByLabel('Pasted cells').evaluate((box, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, 'Name\tPayload (t)\tVolume (m3)\r\nTruck\t12\t10\r\nVan\t1.2\t9\r\n');
  await planner.see('1 new, 1 changed, 0 unchanged');
  await planner.inspect('import-vehicles');
  await planner.press('Update the fleet');
  await planner.follow('See what was imported');
  await planner.see('Van');
  expect(await api.read(truck, 'maxWeightKg count')).toEqual({ maxWeightKg: 12_000, count: 2 });
});
