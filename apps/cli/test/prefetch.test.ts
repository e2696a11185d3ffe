import { expect, test } from 'vitest';
import { signedIn } from '../test-support/signed-in.ts';

test('another page is fetched ahead when its link is pointed at, and not before', async () => {
  const { planner, url } = await signedIn();
  const { page } = planner;
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.goto(`${url}/plans`);
  await planner.see('No plans yet');
  const fleet = page.waitForRequest(/\/fleet\//);
  await page.getByRole('link', { name: 'Fleet', exact: true }).hover();
  await fleet;
  expect(asked.filter((path) => /^\/(history|team|inbox)/.test(path))).toEqual([]);
});
