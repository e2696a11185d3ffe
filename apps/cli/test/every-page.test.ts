import { EventEmitter, once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dashboardPages } from '../test-support/dashboard-pages.ts';
import { demoPlatform } from '../test-support/demo-platform.ts';
import { PHONE_AT_NIGHT } from '../test-support/visitor.ts';

const OUTAGE = { errors: [{ message: 'The database is away.', extensions: { code: 'UNAVAILABLE' } }] };
const FOR_PLANNERS = /^(New plan|Add |Import |Edit|Solve|Adjust by hand|Approve|Reject|Invite|Change role|Delete demo)/;

const routeOf = (path) => path.split(/[?#]/)[0];
const nameOf = (path) => [routeOf(path).slice(1) || 'home', ...(path.match(/(?<=tab=)\w+/) ?? [])].join('-');

test('the list of pages is complete', () => {
  const routes = readdirSync(new URL('../../web/src/app', import.meta.url), { recursive: true })
    .map((file) => file.split(/[\\/]/).filter((step) => !step.startsWith('(')))
    .filter((steps) => steps.at(-1) === 'page.tsx')
    .map((steps) => `/${steps.slice(0, -1).join('/')}`);
  expect(new Set(dashboardPages({ plan: {} }).map(({ path }) => routeOf(path)))).toEqual(new Set(routes));
});

test('every page is sound in each of its states', { timeout: 900_000 }, async () => {
  const { owner, teamId, version, browserOf, member } = await demoPlatform(3);
  const invitation = { teamId, email: 'guest@example.com', role: 'VIEWER' };
  const pages = dashboardPages(version, (await owner.mutate('invitationCreate', invitation, 'token')).token);

  await loadFailAndRetry(await browserOf(owner), pages);
  await onAPhone(await browserOf(owner, PHONE_AT_NIGHT), pages);
  await asAViewer(await browserOf(await member(teamId, 'VIEWER')), pages);
  await withMangledAddresses(await browserOf(owner), version);
  await whenThingsBreak(await browserOf(owner));
  const { team } = await owner.mutate('teamCreate', { name: 'Empty' }, 'team { id }');
  await inAnEmptyTeam(await browserOf(await member(team.id, 'ADMIN')), pages);
});

/** Holds each request for one query until `end` says what becomes of it. */
async function hold(page, operation) {
  const events = new EventEmitter();
  const [asked, treatment] = [once(events, 'asked'), once(events, 'end')];
  const handler = async (route) => {
    if (route.request().postDataJSON().operationName !== operation) return route.fallback();
    events.emit('asked');
    const [treat] = await treatment;
    return treat(route);
  };
  await page.route('**/graphql', handler);
  return { asked, end: (treat) => events.emit('end', treat), release: () => page.unroute('**/graphql', handler) };
}

/** Live updates read a page again, and so could mend it before "Try again" does. */
const withoutLiveUpdates = (page) => page.routeWebSocket('**/graphql', () => {});

async function loadFailAndRetry(person, pages) {
  const { page } = person;
  await withoutLiveUpdates(page);
  const titles = new Map();
  for (const { path, reads, full } of pages) {
    const request = reads && (await hold(page, reads));
    await person.open(path);
    if (request) {
      await request.asked;
      await page.getByRole('status').getByText('Loading…').first().waitFor();
      await page.locator('h1').waitFor();
      request.end((route) => route.fulfill({ json: OUTAGE }));
      await page.getByRole('alert').getByText('The database is away.').waitFor();
      if (path === '/plans' || path === '/sign-up') await person.inspect(`failed-${nameOf(path)}`);
      await request.release();
      await person.press('Try again');
    }
    await person.see(full);
    await person.inspect(`desktop-${nameOf(path)}`);
    expect(await page.getByText('The database is away.').count(), path).toBe(0);
    titles.set(routeOf(path), await page.title());
  }
  expect(new Set(titles.values()).size).toBe(titles.size);
  expect(titles.get('/review')).toBe(`Review ${titles.get('/plan')}`);
  await page.close();
}

async function onAPhone(person, pages) {
  for (const { path, full } of pages) {
    await person.open(path);
    await person.see(full);
    await person.inspect(`phone-${nameOf(path)}`);
    const tooWide = await person.page
      .locator('section:has(> table)')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.ariaLabel));
    expect(tooWide, path).toEqual([]);
  }
  await person.page.close();
}

async function asAViewer(person, pages) {
  const main = person.page.locator('main');
  for (const { path, full, viewer = full } of pages.filter(({ empty }) => empty)) {
    await person.open(path);
    await person.see(viewer);
    await main.getByText('Loading…').first().waitFor({ state: 'detached' });
    const offered = await main.locator('button, a').allInnerTexts();
    expect(
      offered.filter((label) => FOR_PLANNERS.test(label.trim())),
      path,
    ).toEqual([]);
    expect(await main.getByRole('alert').allInnerTexts(), path).toEqual([]);
    if (viewer !== full || path === '/') await person.inspect(`viewer-${nameOf(path)}`);
  }
  // This also reports what the console said on the pages before.
  await person.inspect('viewer-last');
  await person.page.close();
}

async function inAnEmptyTeam(person, pages) {
  for (const { path, empty } of pages.filter(({ empty }) => empty)) {
    await person.open(path);
    await person.see(empty);
    await person.inspect(`empty-${nameOf(path)}`);
  }
}

async function withMangledAddresses(person, { plan }) {
  for (const [path, words] of [
    ['/history?from=nonsense&to=2027-02-30&tab=loads&sort=x', /^\d+ loads$/],
    ['/history?from=2027-02-02&to=2027-02-01', 'The first date is after the last'],
    ['/shipments?dueBy=x&state=x', /^\d+ shipments · /],
    ['/audit?from=0&about=x', /events, in/],
    ['/plan?id=%00', 'There is no such plan'],
    ['/adjust', 'There is no such version'],
    [`/plan?id=${plan.id}&version=99`, 'This plan has no version 99'],
  ]) {
    await person.open(path);
    await person.see(words);
  }
  for (const [path, words] of [
    ['/plans?after=x', /^\d+ plans$/],
    [`/plan?id=${plan.id}&tab=activity&after=x`, /^\d+ events$/],
    ['/history?tab=loads&after=x', /^\d+ loads$/],
  ]) {
    await person.open(path);
    await person.press('Reset the view');
    await person.see(words);
  }
  await person.inspect('after-reset');
  await person.page.close();
}

/** The browser logs these, so the screens are not inspected. */
async function whenThingsBreak(person) {
  const { page } = person;
  const session = await hold(page, 'Session');
  await person.open('/plans');
  await session.asked;
  await person.see('Loading…');
  session.end((route) => route.abort());
  await person.see('The server did not answer.');
  await session.release();
  await person.press('Try again');
  await person.see(/^\d+ plans$/);

  // The old rows stay, dimmed, until the answer to a changed filter comes. This one cannot be drawn.
  const plans = await hold(page, 'Plans');
  await person.fill({ State: 'Approved' });
  await person.see('Loading…');
  await page.waitForFunction(() => getComputedStyle(document.querySelector('main .card')).opacity < 1);
  plans.end(async (route) => {
    const json = await (await route.fetch()).json();
    json.data.node.plans.nodes[0].departureDate = 'never';
    await route.fulfill({ json });
  });
  await person.see('This page could not be shown');
  await person.follow('Fleet');
  await person.see(/^\d+ vehicles$/);

  // Each part of the history asks once for a new period, however soon it fails, and one button mends them all.
  await person.open('/history');
  await page.locator('.recharts-scatter-symbol').first().waitFor();
  await page.getByText('Loading…').first().waitFor({ state: 'detached' });
  const asked = [];
  await page.route('**/graphql', (route) => {
    asked.push(route.request().postDataJSON().operationName);
    return route.abort();
  });
  await person.fill({ Period: 'This year' });
  await expect.poll(() => page.getByText('What you see is from before.').count(), { timeout: 60_000 }).toBe(6);
  expect(asked.filter((name) => name === 'HistoryTotals')).toHaveLength(1);
  await page.unrouteAll();
  await person.press('Try again');
  await page.getByText('What you see is from before.').first().waitFor({ state: 'detached' });

  await person.open('/nowhere');
  await person.see('There is no such page');
  await page.close();
}
