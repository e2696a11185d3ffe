import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from './limits.ts';

const fromRoot = (path) => new URL(`../../../../../${path}`, import.meta.url);
const page = readFileSync(fromRoot('SECURITY.md'), 'utf8');

test('SECURITY.md states each limit as it is', () => {
  const rows = [...page.matchAll(/^\|[^|]+\| ([\d,]+)[^|]*\| `(\w+)` \|$/gm)];
  expect(Object.fromEntries(rows.map(([, value, name]) => [name, Number(value.replaceAll(',', ''))]))).toEqual(LIMITS);
});

test('the tests that it names exist', () => {
  const named = [...page.matchAll(/\]\((\S+\.test\.ts)\)/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((path) => !existsSync(fromRoot(path)))).toEqual([]);
});
