import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Client, PASSWORD } from '../../api/test-support/client.ts';
import { launchBrowser } from '../test-support/browser.ts';
import { launch, scratchFolder, startPlatform } from '../test-support/running-command.ts';
import { serverInThisProcess } from '../test-support/server-in-this-process.ts';
import { PHONE_AT_NIGHT, visitor } from '../test-support/visitor.ts';

test('a new user makes the demo, signs up, works from its home page and deletes it', { timeout: 400_000 }, async () => {
  const data = ['--data-dir', join(scratchFolder(), 'data')];
  const demo = (...flags) => launch(['demo', ...data, ...flags]).ended;
  expect(await demo('--days', '7')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/is ready, with 10 plans.*\nIt goes to the first account/),
  });
  const { url } = await startPlatform([...data, '--no-worker']);
  const browser = await launchBrowser();
  const owner = await visitor(browser);
  const { page } = owner;
  const panel = (name) => page.getByRole('region', { name });
  await page.goto(url);
  await owner.fill({ 'Your name': 'Owner', Email: 'owner@example.com', Password: PASSWORD });
  await owner.press('Create account');
  await owner.see('Demo team.');
  await owner.see('Due and unplanned');
  expect(await panel('Next departures').getByRole('listitem').count()).toBe(5);
  expect(await demo()).toMatchObject({ code: 0, stdout: expect.stringMatching(/there already.*\nSign in as owner@/) });

  const phone = await visitor(browser, PHONE_AT_NIGHT);
  await phone.page.context().addCookies(await page.context().cookies());
  await phone.page.goto(url);
  await phone.see('Due and unplanned');
  await phone.follow('Review');
  await phone.see('asks for approval');
  await phone.see('Demo team.');
  await phone.press('Approve');
  await phone.confirm('Approve');
  await panel('Waiting for approval').getByText('1', { exact: true }).waitFor();
  await phone.page.close();

  const due = await panel('Due and unplanned').locator('h2 + span').innerText();
  await owner.follow('All due by tomorrow');
  await owner.see(new RegExp(`^${due} shipments`));

  await owner.press('Delete demo');
  await owner.inspect('delete-demo');
  await owner.press('Delete for good');
  await owner.see('Three steps');
  await owner.inspect('home-empty');
  expect(await page.getByText('Demo team.').count()).toBe(0);

  // Six months would take long, so the request asks for less.
  await page.route('**/graphql', (route) => {
    const body = route.request().postDataJSON();
    if (body.operationName === 'CreateDemo') body.variables.input.days = 0;
    return route.continue({ postData: body });
  });
  await owner.press('Open the demo');
  await owner.see('Demo team.');
});

test('someone without a team is offered the demo, and reaches their account', async () => {
  const { url } = await serverInThisProcess({ worker: false });
  const api = new Client(url);
  await api.signUp();
  const person = await visitor(await launchBrowser(), PHONE_AT_NIGHT);
  const [name, value] = api.cookie.split('=');
  await person.page.context().addCookies([{ name, value, url }]);
  await person.page.goto(url);
  await person.see('Open the demo');
  await person.inspect('phone-new-team');
  await person.follow('Account');
  await person.fill({ 'Your name': 'Renamed' });
  await person.press('Save name');
  await person.see('Saved.');
  await person.inspect('phone-account-without-team');
  expect((await api.query('{ viewer { name } }')).viewer.name).toBe('Renamed');
});
