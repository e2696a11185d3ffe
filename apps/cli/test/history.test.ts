import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { approvedLoads } from '../../api/test-support/history.ts';
import { signedIn } from '../test-support/signed-in.ts';

test('a manager drills from the history down to a plan, and every screen and file on the way agrees', async () => {
  const { api, team, planner: manager, url } = await signedIn();
  const { page } = manager;
  const row = async (name) => (await page.getByRole('row', { name }).first().innerText()).split(/[\t\n]+/).join(' ');
  /** The screen before may have a row of the same name. */
  const seeRow = (name, text) => expect.poll(() => row(name), { timeout: 60_000 }).toMatch(text);
  await manager.follow('History');
  await manager.see('No approved loads yet');

  const truck = await team.vehicle({ maxVolumeM3: 50, cost: 600 });
  const [steel, foam, bolts, anvil] = await team.ship(
    { weightKg: 8000, volumeM3: 10, pieces: 4, destination: 'Bremen' },
    { weightKg: 1000, volumeM3: 10, destination: '<b>Kiel</b>' },
    { weightKg: 2000, volumeM3: 40 },
    { reference: 'anvil', weightKg: 20_000 },
  );
  await approvedLoads(team, '2026-01-30', [[truck, bolts]]);
  const versionId = await approvedLoads(team, '2026-02-02', [[truck, steel, foam]], { left: [anvil] });
  const [{ id: loadId }] = (await api.read(versionId, 'loads { id }')).loads;
  await api.mutate('planVersionDispatch', { versionId, shortfalls: [{ loadId, shipmentId: steel, pieces: 1 }] });

  await page.goto(`${url}/history?from=2026-02-01&to=2026-02-28`);
  await manager.see('1 load, 70% full by weight and 35% by volume.');
  await manager.see(/Changes are against 1\s?–\s?31 Jan 2026/);
  await page.getByRole('link', { name: /^Full by weight 70% up 50\spts was 20%/ }).waitFor();
  await seeRow(/^Bremen/, /70% 35% 1 6\st 7.5\sm³ €450 €75/);
  await seeRow(/^anvil/, 'Too heavy');
  await manager.inspect('history');

  await page.locator('.recharts-scatter-symbol').click();
  await manager.see('70% full by weight, 35% by volume');
  await page.goBack();
  await page.locator('.recharts-line').first().waitFor({ state: 'attached' });
  const trend = page.getByRole('region', { name: 'Over time' });
  // The chart learns of the pointer a frame later, and a click before that hits no point.
  await trend.getByRole('application').hover();
  await trend.locator('.recharts-tooltip-wrapper').getByText('70%').waitFor();
  await trend.getByRole('application').click();
  await page.waitForURL(/from=2026-02-02&to=2026-02-02&tab=loads/);
  await page.goBack();

  await manager.follow('<b>Kiel</b>');
  await manager.see('Weight, volume and cost are the share that the filter selects.');
  await seeRow(/Truck #1/, /70% 35% – 70% 1,000\skg 10\sm³ €150/);
  await manager.press('Export');
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /^CSV/ }).click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toMatch(/,0\.7,0\.35,,1000,10,0,.*,150,150\r\n$/);

  await manager.follow('Truck #1');
  await manager.see(/What left, as the history counts it: .* 70% full by weight and 35% by volume/);
  await manager.follow('Plans');
  await seeRow(/Plan 2026-02-02/, /70% 35%/);

  await page.goto(`${url}/history?from=2026-01-01&to=2026-02-28`);
  await manager.follow('No destination');
  await seeRow(/Truck #1/, /20% 80%/);
  await manager.press('Left behind');
  await seeRow(/^anvil/, /Too heavy Plan 2026-02-02/);
});
