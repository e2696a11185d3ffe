import { expect, test } from 'vitest';
import { scratchFile } from '../test-support/run-command.ts';
import { signedIn } from '../test-support/signed-in.ts';

test('an import whose answer was lost is pressed again, and arrives once', { timeout: 400_000 }, async () => {
  const { planner, api, team } = await signedIn();
  await planner.follow('Import shipments');
  await planner.choose(scratchFile('monday.csv', 'reference,weight_kg,volume_m3\na,1,1\nb,2,2\n'));
  let lost = false;
  await planner.page.route('**/graphql', async (route) => {
    if (lost || !route.request().postData()?.includes('ConfirmImport')) return route.continue();
    lost = true;
    await route.fetch();
    await route.abort();
  });
  const stored = async () => (await api.read(team.teamId, 'shipments { totalCount }')).shipments.totalCount;

  await planner.press('Import 2 shipments');
  await planner.see('The server did not answer.');
  expect(await stored()).toBe(2);
  await planner.press('Import 2 shipments');
  await planner.see('Added 2 shipments');
  expect(await stored()).toBe(2);
});
