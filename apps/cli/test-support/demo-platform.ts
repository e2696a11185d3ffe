import { Client } from '../../api/test-support/client.ts';
import { launchBrowser } from './browser.ts';
import { serverInThisProcess } from './server-in-this-process.ts';
import { visitor } from './visitor.ts';

/** A new platform with a demo team, and a version there that waits for its owner after an earlier one was rejected. */
export async function demoPlatform(days = undefined) {
  const { url } = await serverInThisProcess({ worker: false });
  const browser = await launchBrowser();
  const owner = new Client(url);
  await owner.signUp({ name: 'Planner' });
  const fields = 'team { id inbox { waiting { id number plan { id name } } } }';
  const { team } = await owner.mutate('demoCreate', { days }, fields);

  /** A browser of their own, in which the client is signed in. */
  async function browserOf(client, device = undefined) {
    const person = await visitor(browser, device);
    const [name, value] = client.cookie.split('=');
    await person.page.context().addCookies([{ name, value, url }]);
    return { ...person, open: (path) => person.page.goto(url + path) };
  }
  /** A new account, in that team alone. */
  async function member(teamId, role) {
    const client = new Client(url);
    const { token } = await owner.mutate('invitationCreate', { teamId, email: client.email, role }, 'token');
    await client.signUp({ invitationToken: token });
    await client.mutate('invitationAccept', { token });
    return client;
  }
  return { owner, teamId: team.id, version: team.inbox.waiting.find(({ number }) => number > 1), browserOf, member };
}
