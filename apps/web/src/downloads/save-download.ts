import type { Fault } from '../api/failure.ts';

/** Long enough for any browser to have begun saving. */
const KEEP_MS = 60_000;

/** Fetched, not linked to, so that the page can show that it is on its way, and say why if it fails. */
export async function saveDownload(path: string): Promise<{ userErrors: Fault[] }> {
  const response = await fetch(`/downloads/${path}`);
  if (!response.ok) return { userErrors: (await response.json()).errors };
  const [, name] = `${response.headers.get('content-disposition')}`.split("UTF-8''");
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: decodeURIComponent(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  return { userErrors: [] };
}
