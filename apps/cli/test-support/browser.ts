import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from './running-command.ts';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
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
  const { inflate } = await import('@sparticuz/chromium');
  const archives = fileURLToPath(new URL('../../../node_modules/@sparticuz/chromium/bin', import.meta.url));
  // It unpacks into the temporary folder under fixed names, which another user may already own.
  const folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  const unpacking = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'].map((name) =>
    inflate(join(archives, name)),
  );
  vi.unstubAllEnvs();
  const [executablePath, libraries, fonts] = await Promise.all(unpacking);
  mkdirSync(join(folder, 'cache'));
  writeFileSync(
    join(fonts, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
  );
  // A bare machine has neither libnss3 nor fonts.
  const env = { HOME: folder, LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: fonts };
  return { executablePath, env, args: ['--disable-gpu'] };
}
