import { createHash } from 'node:crypto';
import { readFileSync, type Stats } from 'node:fs';
import type { ServerResponse } from 'node:http';

const POLICY = 'content-security-policy';
const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gis;

const pages = new Map<string, { mtimeMs: number; sources: string }>();

/**
 * Next starts each exported page from inline scripts. The policy names those by their hashes, so that no other can run.
 * A page is read once, and again if a build replaces it.
 */
export function allowInlineScripts(response: ServerResponse, path: string, { mtimeMs }: Stats): void {
  if (!path.endsWith('.html')) return;
  if (pages.get(path)?.mtimeMs !== mtimeMs) pages.set(path, { mtimeMs, sources: hashesIn(readFileSync(path, 'utf8')) });
  const policy = `${response.getHeader(POLICY)}`;
  response.setHeader(POLICY, policy.replace(/script-src [^;]*/, `$&${pages.get(path)?.sources}`));
}

function hashesIn(html: string): string {
  const scripts = new Set([...html.matchAll(INLINE_SCRIPT)].map(([, script]) => script));
  return [...scripts].map((script) => ` 'sha256-${createHash('sha256').update(script).digest('base64')}'`).join('');
}
