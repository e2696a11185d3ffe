import { Client } from '../../api/test-support/client.ts';
import { seedTeam } from '../../api/test-support/seed-team.ts';
import { launchBrowser } from './browser.ts';
import { serverInThisProcess } from './server-in-this-process.ts';
import { visitor } from './visitor.ts';

/** A new platform with one team, whose admin is on the home page and can also use the API. */
export async function signedIn(start = serverInThisProcess) {
  const { url } = await start();
  const api = new Client(url);
  await api.signUp({ name: 'Planner' });
  const team = await seedTeam(undefined, api);
  const browser = await launchBrowser();
  async function visit(client, device = undefined) {
    const person = await visitor(browser, device);
    const [name, value] = client.cookie.split('=');
    await person.page.context().addCookies([{ name, value, url }]);
    await person.page.goto(url);
    return person;
  }
  /** Another member, in a browser of their own. */
  async function colleague(name, role, device = undefined) {
    const client = new Client(url);
    const { token } = await api.mutate('invitationCreate', { teamId: team.teamId, email: client.email, role }, 'token');
    await client.signUp({ name, invitationToken: token });
    await client.mutate('invitationAccept', { token });
    return visit(client, device);
  }
  return { api, team, planner: await visit(api), url, colleague };
}
