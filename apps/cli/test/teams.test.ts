import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Client, PASSWORD } from '../../api/test-support/client.ts';
import { identityProvider } from '../../api/test-support/identity-provider.ts';
import { Script } from '../../api/test-support/script.ts';
import { seedTeam } from '../../api/test-support/seed-team.ts';
import { launchBrowser } from '../test-support/browser.ts';
import { scratchFolder, startPlatform } from '../test-support/running-command.ts';
import { serverInThisProcess } from '../test-support/server-in-this-process.ts';
import { DESKTOP, PHONE_AT_NIGHT, visitor } from '../test-support/visitor.ts';

async function browserOf(client, browser, device = DESKTOP) {
  const person = await visitor(browser, device);
  const [name, value] = client.cookie.split('=');
  await person.page.context().addCookies([{ name, value, url: client.url }]);
  await person.page.goto(`${client.url}/team`);
  const pressBeside = (text, name) =>
    person.page.getByRole('listitem').filter({ hasText: text }).getByRole('button', { name }).click();
  return { ...person, pressBeside };
}

test('an admin looks after people, tokens, settings and their account, and the audit log tells it', {
  timeout: 300_000,
}, async () => {
  const server = await serverInThisProcess({ openSignUp: true, worker: false });
  const team = await seedTeam(server);
  const colleague = await team.join('PLANNER');
  await colleague.auth('update-user', { name: 'Night <b>shift</b>' });
  await team.admin.mutate('invitationCreate', { teamId: team.teamId, email: 'new@example.com', role: 'VIEWER' });
  await team.vehicle();
  await team.ship({});
  await team.plan();
  const browser = await launchBrowser();
  const admin = await browserOf(team.admin, browser);

  await admin.press('Leave');
  await admin.press('Leave the team');
  await admin.see('You are the team’s last admin.');
  await admin.inspect('last-admin');
  await admin.confirm('Cancel');
  await admin.pressBeside(colleague.email, 'Change role');
  await admin.fill({ Role: 'Approver: also approves them' });
  await admin.confirm('Save');
  await admin.press('New link');
  expect(await admin.page.getByLabel('Invitation link', { exact: true }).inputValue()).toContain('/join#');
  await admin.confirm('Close');
  await admin.press('Change settings');
  await admin.fill({ Units: 'US (lb, ft³)', 'Time zone': 'America/New York' });
  await admin.inspect('team-settings');
  await admin.confirm('Save');

  await admin.press('New token');
  await admin.fill({ Name: 'Nightly import', Role: 'Planner: also makes and submits plans' });
  await admin.press('Create token');
  const script = new Script(server.url, await admin.page.getByLabel('API token', { exact: true }).inputValue());
  await admin.inspect('new-token');
  await script.mutate('vehicleCreate', { teamId: team.teamId, name: 'Van', maxWeightKg: 1, maxVolumeM3: 1 });
  await admin.page.reload();
  await admin.see('Last used');
  await admin.inspect('team-as-admin');
  const phone = await browserOf(team.admin, browser, PHONE_AT_NIGHT);
  await phone.see('Last used');
  await phone.inspect('team-on-phone');
  await admin.press('Revoke');
  await admin.confirm('Revoke the token');
  expect((await script.post('/graphql', { query: '{ teams { id } }' })).status).toBe(401);
  await admin.press('Take back');
  await admin.page.getByText('new@example.com').waitFor({ state: 'detached' });

  const removed = await browserOf(colleague, browser);
  await removed.see('Night <b>shift</b> (you)');
  await admin.press('Remove');
  await admin.confirm('Remove from the team');
  // An open page may already be on its way out.
  await removed.page.evaluate(() => window.dispatchEvent(new Event('focus'))).catch(() => {});
  await removed.see('Start a team');

  await admin.follow('Audit log');
  await admin.see('changed the role of Night <b>shift</b> from planner to approver');
  await admin.see('set the units to US and the time zone to America/New_York');
  await admin.see('API token: Nightly import');
  await admin.inspect('audit-log');
  await phone.page.goto(`${server.url}/audit`);
  await phone.see('founded the team');
  await phone.inspect('audit-log-on-phone');
  await admin.fill({ About: 'Fleet' });
  await admin.see('2 events');
  await admin.fill({ 'Search the log': 'van' });
  await admin.see('1 event,');
  const downloading = admin.page.waitForEvent('download');
  await admin.press('Export');
  await admin.page.getByText('CSV file').click();
  expect(
    readFileSync(await (await downloading).path(), 'utf8')
      .trim()
      .split('\n'),
  ).toEqual([
    expect.stringContaining('Local time (America/New_York)'),
    expect.stringContaining('Nightly import,vehicle.created'),
  ]);
  await admin.fill({ Person: 'Night <b>shift</b>' });
  await admin.see('No events match');

  const elsewhere = server.stranger();
  await elsewhere.auth('sign-in/email', { email: team.admin.email, password: PASSWORD });
  await phone.page.goto(`${server.url}/account`);
  await phone.fill({
    'Current password': 'a wrong guess',
    'New password': 'another one',
    'New password again': 'another',
  });
  await phone.press('Change password');
  await phone.see('The two new passwords differ.');
  await phone.fill({ 'New password again': 'another one' });
  await phone.press('Change password');
  await phone.see('This is not your current password.');
  await phone.inspect('account-on-phone');
  await phone.fill({ 'Current password': PASSWORD });
  await phone.press('Change password');
  await phone.see('Your password is changed');
  expect(await elsewhere.query('{ viewer { id } }')).toEqual({ viewer: null });
  await phone.fill({ 'Your name': 'Day shift' });
  await phone.press('Save name');
  await phone.see('Saved.');
  expect(await team.admin.query('{ viewer { name } }')).toEqual({ viewer: { name: 'Day shift' } });
});

test('people join, connect and sign in through a provider that the environment names', {
  timeout: 300_000,
}, async () => {
  const provider = await identityProvider();
  const { url } = await startPlatform(['--data-dir', scratchFolder(), '--no-worker'], {
    LOADWRIGHT_OIDC_ISSUER: provider.oidc.issuer,
    LOADWRIGHT_OIDC_CLIENT_ID: provider.oidc.clientId,
    LOADWRIGHT_OIDC_CLIENT_SECRET: provider.oidc.clientSecret,
    LOADWRIGHT_OIDC_NAME: 'Depot ID',
  });
  const api = new Client(url);
  await api.signUp();
  const { teamId } = await seedTeam(undefined, api);
  const { token } = await api.mutate(
    'invitationCreate',
    { teamId, email: 'new@example.com', role: 'PLANNER' },
    'token',
  );
  const browser = await launchBrowser();

  const newcomer = await visitor(browser, PHONE_AT_NIGHT);
  provider.is('new@example.com');
  await newcomer.page.goto(`${url}/sign-in`);
  await newcomer.press('Continue with Depot ID');
  await newcomer.see('signing up takes an invitation');
  await newcomer.inspect('single-sign-on-refused');
  provider.is('private@example.com');
  await newcomer.page.goto(`${url}/join#${token}`);
  await newcomer.press('Continue with Depot ID');
  await newcomer.see('The invitation is for another address');
  await newcomer.inspect('join-with-provider');
  provider.is('new@example.com');
  await newcomer.press('Continue with Depot ID');
  await newcomer.page.waitForURL(`${url}/join`);
  await newcomer.see('You are signed in as new@example.com.');
  await newcomer.press('Join the team');
  await newcomer.page.waitForURL(`${url}/`);
  await newcomer.page.goto(`${url}/team`);
  await newcomer.press('Leave');
  await newcomer.press('Leave the team');
  await newcomer.see('Start a team');

  const admin = await visitor(browser);
  provider.is(api.email);
  await admin.page.goto(`${url}/account`);
  await admin.press('Continue with Depot ID');
  await admin.see('Your address already has an account here.');
  await admin.fill({ Email: api.email, Password: PASSWORD });
  await admin.press('Sign in');
  await admin.page.getByRole('button', { name: 'Connect Depot ID' }).waitFor();
  await admin.inspect('account');
  await admin.press('Connect Depot ID');
  await admin.see('Connected.');
  await admin.page.context().clearCookies();
  await admin.page.goto(`${url}/audit`);
  await admin.press('Continue with Depot ID');
  await admin.see('left the team');
});
