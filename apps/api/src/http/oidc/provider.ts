/** An OpenID Connect provider, as the operator configured it. */
export interface OidcProvider {
  issuer: string;
  clientId: string;
  /** Left out for a public client, which PKCE alone protects. */
  clientSecret?: string;
  /** As the button shows it: "Continue with …". */
  name: string;
  /** An address counts as verified when the provider does not say either way. */
  trustEmail?: boolean;
}

export interface Discovery {
  /** How the provider takes the client's secret. */
  authentication: 'basic' | 'post';
}

export const PROVIDER_ID = 'oidc';
export const PROVIDER_TIMEOUT_MS = 5000;

export const plainIssuer = (issuer: string): string => issuer.replace(/\/+$/, '');
export const discoveryUrl = ({ issuer }: OidcProvider): string =>
  `${plainIssuer(issuer)}/.well-known/openid-configuration`;

/** Throws, with a reason for the operator, unless the provider is up and is the one that was configured. */
export async function discover(provider: OidcProvider): Promise<Discovery> {
  const response = await fetch(discoveryUrl(provider), { signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS) });
  if (!response.ok) throw new Error(`it answered with status ${response.status}`);
  const document = (await response.json()) as Record<string, unknown>;
  if (plainIssuer(`${document.issuer}`) !== plainIssuer(provider.issuer))
    throw new Error(`it names its issuer as ${document.issuer}, which is not LOADWRIGHT_OIDC_ISSUER`);
  const missing = ['authorization_endpoint', 'token_endpoint', 'jwks_uri'].find((key) => !document[key]);
  if (missing) throw new Error(`it names no ${missing}`);
  // The standard's default is basic.
  const methods = [document.token_endpoint_auth_methods_supported].flat();
  const onlyPost = methods.includes('client_secret_post') && !methods.includes('client_secret_basic');
  return { authentication: provider.clientSecret && !onlyPost ? 'basic' : 'post' };
}
