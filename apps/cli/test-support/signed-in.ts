import { Client } from '../../api/test-support/client.ts';
import { seedTeam } from '../../api/test-support/seed-team.ts';
import { launchBrowser } from './browser.ts';
import { scratchFolder, startPlatform } from './running-command.ts';
import { visitor } from './visitor.ts';

/** A new platform with one team, whose admin is on the home page and can also use the API. */
export async function signedIn() {
  const { url } = await startPlatform(['--data-dir', scratchFolder()]);
  const api = new Client(url);
  await api.signUp({ name: 'Planner' });
  const team = await seedTeam(undefined, api);
  const planner = await visitor(await launchBrowser());
  const [name, value] = api.cookie.split('=');
  await planner.page.context().addCookies([{ name, value, url }]);
  await planner.page.goto(url);
  return { api, team, planner, url };
}
