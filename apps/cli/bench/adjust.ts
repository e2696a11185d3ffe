// How the plan, the editor and the comparison feel with 2,000 shipments on 100 vehicles.
import { test } from 'vitest';
import { scratchFolder, startPlatform } from '../test-support/running-command.ts';
import { signedIn } from '../test-support/signed-in.ts';

const [SHIPMENTS, VEHICLES, MOVES] = [2000, 100, 50];

test('2,000 shipments on 100 vehicles', async () => {
  const { team, planner, url } = await signedIn(() => startPlatform(['--data-dir', scratchFolder()]));
  const { page } = planner;
  const spread = (index: number, step: number): number => ((index + 1) * step) % 1;
  const ids = await team.ship(
    ...Array.from({ length: SHIPMENTS }, (_, index) => ({
      reference: `S-${index}`,
      weightKg: Math.round(250 + 400 * spread(index, Math.SQRT2)),
      volumeM3: Math.round(200 + 400 * spread(index, Math.PI)) / 1000,
    })),
  );
  const truck = await team.vehicle({ count: VEHICLES });
  const planId = await team.plan();
  const each = SHIPMENTS / VEHICLES;
  const loads = Array.from({ length: VEHICLES }, (_, index) => [
    truck,
    index + 1,
    ...ids.slice(index * each, (index + 1) * each),
  ]);
  const versionId = await team.edit(await team.draft(planId, { timeLimitSeconds: 2 }), ...loads);

  const results: Record<string, string> = {};
  async function time(label: string, step: () => Promise<unknown>): Promise<void> {
    const start = performance.now();
    await step();
    results[label] = `${Math.round(performance.now() - start)} ms`;
  }
  const open = (path: string, selector: string) => () =>
    page.goto(url + path).then(() => page.waitForSelector(selector));
  await time('Open the plan', open(`/plan?id=${planId}`, '[aria-label="Truck #1"]'));
  await time(
    'Compare two unrelated versions',
    open(`/plan?id=${planId}&tab=compare`, '[aria-label="Vehicle by vehicle"]'),
  );
  await time('Open the editor', open(`/adjust?version=${versionId}`, '[aria-label="Truck #100"]'));

  // From the drop, or the key, to the frame after it. Timed in the page, so that the driver's own delay stays out.
  const delays = await page.evaluate(async (moves) => {
    const painted = (): Promise<unknown> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const card = (unit: number): Element => document.querySelector(`section[aria-label="Truck #${unit}"]`) as Element;
    const found: Record<string, number[]> = { Drop: [], Undo: [], 'Open the move dialog': [] };
    async function measure(label: string, act: () => void): Promise<void> {
      await painted();
      const start = performance.now();
      act();
      await painted();
      found[label].push(performance.now() - start);
    }
    for (let move = 0; move < moves; move++) {
      const drag = { bubbles: true, cancelable: true, dataTransfer: new DataTransfer() };
      card(1 + (move % 3))
        .querySelector('[draggable]')
        ?.dispatchEvent(new DragEvent('dragstart', drag));
      await measure('Drop', () => card(2 + move).dispatchEvent(new DragEvent('drop', drag)));
    }
    for (let move = 1; move < moves; move++)
      await measure('Undo', () => document.querySelector<HTMLElement>('[aria-label=Undo]')?.click());
    for (let move = 0; move < moves; move++) {
      await measure('Open the move dialog', () => card(1).querySelector<HTMLElement>('[draggable]')?.click());
      document.querySelector<HTMLElement>('dialog [aria-label=Close]')?.click();
    }
    return found;
  }, MOVES);
  for (const [label, all] of Object.entries(delays)) {
    const [median, p95] = [0.5, 0.95].map((share) =>
      Math.round(all.toSorted((a, b) => a - b)[Math.floor(share * all.length)]),
    );
    results[label] = `median ${median} ms, p95 ${p95} ms`;
  }
  await planner.inspect('adjust-large');
  await planner.press('Start over');
  await planner.press('Save');
  await time('Save, until the new version shows', () =>
    planner.press('Save').then(() => planner.see('Adjusted by hand from version 2')),
  );
  console.table(results);
});
