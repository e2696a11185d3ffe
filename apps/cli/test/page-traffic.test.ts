import { expect, test, vi } from 'vitest';
import { editor, HISTORY, HOME, INBOX, PLANS, planPage, SHIPMENTS } from '../../api/bench/screens.ts';
import { signedIn } from '../test-support/signed-in.ts';

const PATIENCE = { timeout: 20_000 };

function operationsOf(page) {
  const sent = [];
  page.on(
    'request',
    (request) => request.url().endsWith('/graphql') && sent.push(request.postDataJSON().operationName),
  );
  return sent;
}

test('the load benchmark asks for what the pages do', async () => {
  const { team, planner, url } = await signedIn();
  const { page } = planner;
  const [vehicleId, shipmentIds] = [await team.vehicle(), await team.ship({}, {})];
  const planId = await team.plan({ shipmentIds, vehicles: [{ vehicleId }] });
  await team.approved(planId);
  const versionId = await team.submitted(planId);
  const records = [{ approvedVersion: {} }, { version: { state: 'SUBMITTED' } }];

  await page.routeWebSocket('**/graphql', () => {});
  const sent = operationsOf(page);
  for (const [path, { readings, further }] of [
    ['/', HOME],
    ['/inbox', INBOX],
    ['/plans', PLANS],
    ['/shipments', SHIPMENTS],
    ['/history', HISTORY],
    [`/plan?id=${planId}&version=2`, planPage()],
    [`/review?id=${planId}&version=2`, planPage()],
    [`/adjust?version=${versionId}`, editor()],
  ]) {
    await page.goto('about:blank');
    sent.length = 0;
    await page.goto(url + path);
    const expected = ['Session', ...[...readings, ...(further?.(records) ?? [])].map(([name]) => name)].sort();
    await vi.waitFor(() => expect(sent.length, path).toBeGreaterThanOrEqual(expected.length), PATIENCE);
    await page.waitForLoadState('networkidle');
    expect(sent.toSorted(), path).toEqual(expected);
  }
});

test('any page follows a change of role, and reads the session again for nothing less', async () => {
  const { api, team, url, colleague } = await signedIn();
  const { page } = await colleague('Colleague', 'VIEWER');
  await page.goto(`${url}/plans`);
  await page.getByText('· Viewer').waitFor();
  const { members } = await api.read(team.teamId, 'members { id }');
  await api.mutate('memberUpdate', { memberId: members[1].id, role: 'PLANNER' });
  await page.getByText('· Planner').waitFor();

  await page.getByRole('link', { name: 'Home', exact: true }).click();
  await page.getByText('Three steps').waitFor();
  const sent = operationsOf(page);
  const planId = await team.plan({});
  await page.locator(`a[href*="${planId}"]`).first().waitFor();
  expect(new Set(sent)).toContain('Home');
  expect(sent).not.toContain('Session');
});
