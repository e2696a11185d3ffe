// A thread starts from plain JavaScript, so each `src/*-thread.ts` is bundled. The rest is used as source.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { copyFonts } from './copy-fonts.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await build({
  entryPoints: readdirSync('src').flatMap((file) => (file.endsWith('-thread.ts') ? `src/${file}` : [])),
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  conditions: ['source'],
  external: Object.keys(dependencies).filter((name) => !name.startsWith('@loadwright/')),
});
copyFonts('dist/fonts');
