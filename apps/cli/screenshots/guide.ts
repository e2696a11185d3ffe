// Takes the pictures in docs/images, of a fresh demo team.
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { demoPlatform } from '../test-support/demo-platform.ts';
import { example } from '../test-support/run-command.ts';
import { PHONE_AT_NIGHT } from '../test-support/visitor.ts';

const MOST_BYTES = 150_000;

test('the pictures of the guide', async () => {
  const { owner, teamId, version, browserOf } = await demoPlatform();
  const planner = await browserOf(owner, { viewport: { width: 1280, height: 900 } });
  const approver = await browserOf(owner, PHONE_AT_NIGHT);
  const { plans } = await owner.read(teamId, 'plans(first: 30) { nodes { id latestVersion { gap loadCount } } }');
  // One whose verdict shows what a proof looks like.
  const proven = plans.nodes.find(({ latestVersion: { gap, loadCount } }) => gap === 0 && loadCount > 1);

  async function picture(person: typeof planner, name: string, words: string | RegExp): Promise<void> {
    await person.see(words);
    await person.inspect(name);
    const png = await person.page.screenshot({ animations: 'disabled' });
    expect(png.length, name).toBeLessThan(MOST_BYTES);
    writeFileSync(new URL(`../../../docs/images/${name}.png`, import.meta.url), png);
  }

  await planner.open('/import');
  await planner.choose(example('packing-list.csv'));
  await picture(planner, 'import', /^Import \d+ shipments$/);
  await planner.open(`/plan?id=${proven.id}`);
  await picture(planner, 'plan', /% full by/);
  await planner.open(`/plan?id=${version.plan.id}&tab=compare`);
  await picture(planner, 'compare', 'Vehicle by vehicle');
  await planner.open(`/adjust?version=${version.id}`);
  await picture(planner, 'adjust', 'Every rule is kept.');
  await approver.open(`/review?id=${version.plan.id}&version=${version.number}`);
  await picture(approver, 'review', 'asks for approval');
  await planner.open('/history');
  await planner.page.locator('.recharts-scatter-symbol').first().waitFor();
  await picture(planner, 'history', 'Over time');
});
