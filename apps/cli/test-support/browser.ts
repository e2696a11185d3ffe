import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from './running-command.ts';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const PACKAGE = fileURLToPath(new URL('../../../node_modules/@sparticuz/chromium', import.meta.url));
const ARCHIVES = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
const ON_A_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** `CHROME_PATH`, or an installed Chrome or Chromium, or else the Linux one that comes as an npm package. */
export async function launchBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.CHROME_PATH ?? [...onPath, ON_A_MAC].find(existsSync);
  const browser = await chromium.launch(installed ? { executablePath: installed } : await packagedChromium());
  onTestFinished(() => browser.close());
  return browser;
}

async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('Install Chrome, or set CHROME_PATH.');
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(PACKAGE, `../../.cache/chromium-${version}`);
  if (!existsSync(folder)) await unpackTo(folder);
  const home = scratchFolder();
  const fonts = join(folder, 'fonts');
  writeFileSync(
    join(home, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${home}/cache</cachedir></fontconfig>`,
  );
  // A bare machine has neither libnss3 nor fonts.
  const env = { HOME: home, LD_LIBRARY_PATH: join(folder, 'al2023/lib'), FONTCONFIG_PATH: home };
  // Fewer processes to talk through, and no optimising compiler for pages that live for seconds.
  const args = ['--disable-gpu', '--in-process-gpu', '--js-flags=--max-optimized-bytecode-size=0'];
  return { executablePath: join(folder, 'chromium'), env, args };
}

/** It takes seconds, so it is kept. The folder appears whole, since two test files may get here at once. */
async function unpackTo(folder) {
  const { inflate } = await import('@sparticuz/chromium');
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  // The package unpacks into the temporary folder, under fixed names.
  vi.stubEnv('TMPDIR', partial);
  const unpacking = ARCHIVES.map((name) => inflate(join(PACKAGE, 'bin', name)));
  vi.unstubAllEnvs();
  await Promise.all(unpacking);
  try {
    renameSync(partial, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
    rmSync(partial, { recursive: true });
  }
}
