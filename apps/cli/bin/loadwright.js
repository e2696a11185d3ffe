#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);
if (!existsSync(main)) {
  console.error('Loadwright is not built yet. Run `npm run build` in its folder.');
  process.exit(1);
}
// Outside production, graphql and Express spend time on checks that are meant for developers.
process.env.NODE_ENV ??= 'production';
await import(main.href);
