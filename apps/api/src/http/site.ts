/** How people reach the server. */
export interface Site {
  /** The address that it listens on. */
  host: string;
  port: number;
  /** What browsers call it, when a proxy stands in front. */
  publicUrl?: string;
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);

/** Whether only this machine can reach it. */
export const isPrivate = ({ host, publicUrl }: Site): boolean =>
  isLoopback(host) && (publicUrl === undefined || isLoopback(new URL(publicUrl).hostname));

export function addressOf({ host, port, publicUrl }: Site): string {
  if (publicUrl) return new URL(publicUrl).origin;
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** The origins whose pages may act with a visitor's cookies, for a request that names `requestHost`. */
export function trustedOrigins(site: Site, requestHost?: string | null): string[] {
  const origins = [addressOf(site), `http://localhost:${site.port}`, `http://127.0.0.1:${site.port}`];
  const own = URL.parse(`http://${requestHost ?? ''}`);
  // A foreign name that resolves to loopback is someone else's page, however same-origin it looks.
  if (own && !site.publicUrl && (!isLoopback(site.host) || isLoopback(own.hostname))) origins.push(own.origin);
  return origins;
}
