import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE_AT_NIGHT = { viewport: { width: 390, height: 780 }, colorScheme: 'dark' };

const AXE = `${readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')};0`;

/** Runs in the page. Describing every element that passes, and sending that back, would cost more than the checks. */
async function seriousViolations() {
  // A box applies its filter after a pause, and rows are dimmed while they are read again. That is not the screen to judge.
  let [violations, dimmed] = [[], true];
  while (dimmed) {
    dimmed = document.querySelector('.rereading') !== null;
    const observer = new MutationObserver(() => {
      dimmed ||= document.querySelector('.rereading') !== null;
    });
    observer.observe(document.body, { childList: true, subtree: true });
    ({ violations } = await window.axe.run({ resultTypes: ['violations'], selectors: false }));
    observer.disconnect();
  }
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** One person in a browser of their own, who finds things by the words on the screen. */
export async function visitor(browser, device = DESKTOP) {
  const page = await (await browser.newContext({ reducedMotion: 'reduce', ...device })).newPage();
  page.setDefaultTimeout(60_000);
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  // A refusal is logged as a failed load, and the page explains it.
  page.on(
    'console',
    (line) => line.type() === 'error' && !/status of 40[01]/.test(line.text()) && complaints.push(line.text()),
  );
  page.on(
    'request',
    (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && complaints.push(request.url()),
  );
  const scope = async () => ((await page.getByRole('dialog').count()) > 0 ? page.getByRole('dialog') : page);

  const person = {
    page,
    press: async (name) => (await scope()).getByRole('button', { name, exact: true }).click(),
    follow: (name) => page.getByRole('link', { name, exact: true }).first().click(),
    unfold: async (summary) => (await scope()).locator('summary', { hasText: summary }).first().click(),
    see: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    async fill(values) {
      for (const [label, value] of Object.entries(values)) {
        const field = (await scope()).getByLabel(label, { exact: true });
        if (value === true) await field.check();
        else if (await field.evaluate(({ tagName }) => tagName === 'SELECT'))
          await field.selectOption({ label: value });
        else await field.fill(`${value}`);
      }
    },
    /** Presses a dialog's button, and waits for the dialog to close. */
    async confirm(name) {
      await person.press(name);
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    },
    choose: (file) => page.getByLabel('Choose a file').setInputFiles(file),
    /** Imports a sound file of shipments from a page that offers to, and ends on the list of them. */
    async upload(file) {
      await person.follow('Import shipments');
      await person.choose(file);
      await page.getByRole('button', { name: /^Import [\d,]+ shipments?$/ }).click();
      await person.follow('See what was imported');
    },
    /** The screen is accessible, fits its window and has logged no error. `SCREENSHOTS=folder` saves it. */
    async inspect(name) {
      await page.getByText('Loading…').first().waitFor({ state: 'detached' });
      await page.waitForFunction(() => document.title);
      await page.mouse.move(0, 0);
      if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
      const findings = await page.evaluate(seriousViolations);
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
      expect({ name, findings, complaints, overflows: overflow > 0 }).toEqual({
        name,
        findings: [],
        complaints: [],
        overflows: false,
      });
    },
  };
  return person;
}
