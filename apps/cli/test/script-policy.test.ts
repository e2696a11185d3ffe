import { expect, test } from 'vitest';
import { launchBrowser } from '../test-support/browser.ts';
import { serverInThisProcess } from '../test-support/server-in-this-process.ts';

test('pages start from their own inline scripts, and the browser runs no other', async () => {
  const server = await serverInThisProcess({ worker: false });
  const page = await (await launchBrowser()).newPage();
  const refused = [];
  page.on('console', (line) => /Content Security Policy/.test(line.text()) && refused.push(line.text()));
  for (const path of ['/no-such-page', '/sign-up', '/sign-up']) {
    await page.goto(server.url + path);
    await page.waitForFunction(() => globalThis.next?.router);
  }
  await page.getByLabel('Your name').waitFor();
  expect(refused).toEqual([]);

  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'globalThis.injected = 1' }));
  });
  expect(await page.evaluate(() => globalThis.injected)).toBeUndefined();
  await expect.poll(() => refused, { timeout: 30_000 }).toEqual([expect.stringMatching(/inline script/)]);
});
