import { expect, test } from 'vitest';
import { launchBrowser } from '../test-support/browser.ts';
import { visitor } from '../test-support/visitor.ts';

test('the check of a screen fails on a serious fault, also one that appears after a sound screen', async () => {
  const { page, inspect } = await visitor(await launchBrowser());
  await page.setContent('<html lang="en"><title>Plan</title><main><h1>Plan</h1><button>Solve</button></main></html>');
  await inspect('sound');
  await page.evaluate(() => document.querySelector('button').replaceChildren());
  const failure = await inspect('nameless-button').catch((error) => error);
  expect(failure.actual.findings).toEqual(['button-name: <button></button>']);
});
