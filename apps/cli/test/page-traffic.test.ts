import { expect, test, vi } from 'vitest';
import { day, editor, HISTORY, HOME, INBOX, PLANS, planPage, SHIPMENTS } from '../../api/bench/screens.ts';
import { signedIn } from '../test-support/signed-in.ts';

const PATIENCE = { timeout: 20_000 };

/** An operation's name, with those of its variables. */
function spelt(name, variables) {
  return [
    name,
    ...Object.keys(variables)
      .filter((key) => key !== 'teamId')
      .sort(),
  ].join(' ');
}

function operationsOf(page) {
  const sent = [];
  page.on('request', (request) => {
    const body = request.url().endsWith('/graphql') && request.postDataJSON();
    if (body) sent.push(spelt(body.operationName, body.variables));
  });
  return sent;
}

/** Notes each subscription and sends it nothing, so that no page reads twice. */
function silenceSubscriptions(page, sent) {
  return page.routeWebSocket('**/graphql', (socket) =>
    socket.onMessage((text) => {
      const { type, payload } = JSON.parse(text);
      if (type === 'connection_init') socket.send(JSON.stringify({ type: 'connection_ack' }));
      if (type === 'subscribe') sent.push(spelt(payload.operationName, payload.variables));
    }),
  );
}

test('the load benchmark asks for what the pages do', async () => {
  const { team, planner, url } = await signedIn();
  const { page } = planner;
  const [vehicleId, shipmentIds] = [await team.vehicle(), await team.ship({}, {})];
  const planId = await team.plan({ departureDate: day(-1), shipmentIds, vehicles: [{ vehicleId }] });
  await team.approved(planId);
  const versionId = await team.submitted(planId);
  const records = [{ approvedVersion: {} }, { version: { state: 'SUBMITTED' } }];

  const sent = operationsOf(page);
  await silenceSubscriptions(page, sent);
  for (const [path, { readings, further, live }] of [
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
    const asked = [...readings, ...(further?.(records) ?? []), ...(live ? [['TeamUpdated', live]] : [])];
    const expected = ['Session', 'Frame', ...asked.map((reading) => spelt(...reading))].sort();
    await vi.waitFor(() => expect(sent.length, path).toBeGreaterThanOrEqual(expected.length), PATIENCE);
    await page.getByText('Loading…').first().waitFor({ state: 'detached' });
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
  expect(sent).toContainEqual(expect.stringMatching(/^Home /));
  expect(sent).not.toContain('Session');
});
