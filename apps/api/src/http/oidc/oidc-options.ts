import { admitSignUp, Refusal, type SignUpProof, signUpProofOf, signUpRequirement } from '@loadwright/planning';
import type { BetterAuthOptions } from 'better-auth';
import { APIError, addOAuthServerContext, createAuthMiddleware, getOAuthState } from 'better-auth/api';
import { type GenericOAuthUserInfo, genericOAuth } from 'better-auth/plugins/generic-oauth';
import { authOptions, passingOnRefusals, type SignInSetting } from '../sign-in-settings.ts';
import { type Discovery, discoveryUrl, type OidcProvider, PROVIDER_ID, plainIssuer } from './provider.ts';

/** Loadwright never calls the provider on anyone's behalf, so it keeps nothing that could. */
const withoutTokens = async (): Promise<{ data: object }> => ({
  data: { accessToken: null, refreshToken: null, idToken: null },
});

export function oidcOptions(
  setting: SignInSetting,
  origin: string,
  provider: OidcProvider,
  { authentication }: Discovery,
): BetterAuthOptions {
  const config = {
    providerId: PROVIDER_ID,
    discoveryUrl: discoveryUrl(provider),
    clientId: provider.clientId,
    clientSecret: provider.clientSecret,
    authentication,
    scopes: ['openid', 'email', 'profile'],
    requireIdTokenVerification: true,
    disableProviderLogout: true,
    // A subject is unique only within its issuer, and the operator may move to another.
    accountSubject: ({ profile }: { profile: GenericOAuthUserInfo }) =>
      profile.sub ? `${plainIssuer(provider.issuer)}#${profile.sub}` : '',
    mapProfileToUser: (profile: GenericOAuthUserInfo) => ({
      name: nameOf(profile),
      image: undefined,
      emailVerified: `${profile.email_verified ?? provider.trustEmail}` === 'true',
    }),
  };
  return {
    ...authOptions(setting, origin),
    plugins: [genericOAuth({ config: [config] })],
    logger: {
      log: (_, message, cause) =>
        setting.log.warn({ cause: cause?.message ?? cause?.error }, `Single sign-on: ${message}`),
    },
    // Nobody checked the address of an account with a password, so the same address does not show the same person.
    account: { updateAccountOnSignIn: false, accountLinking: { disableImplicitLinking: true } },
    databaseHooks: { account: { create: { before: withoutTokens }, update: { before: withoutTokens } } },
    user: {
      async validateUserInfo({ user, source }) {
        if (source.action === 'sign-in') return undefined;
        if (!user.emailVerified) return { error: 'email_not_verified' };
        return source.action === 'create-user' ? objectionTo(setting, user) : undefined;
      },
    },
    hooks: {
      before: createAuthMiddleware(({ path, body }) =>
        passingOnRefusals(async () => {
          // Handed over like this, a token that leaked from elsewhere could be replayed.
          if (body?.idToken)
            throw new APIError('BAD_REQUEST', {
              message: 'Sign in through the provider’s page, not with an ID token.',
            });
          if (path === '/sign-in/social') await addOAuthServerContext({ proof: signUpProofOf(body) });
        }),
      ),
    },
  };
}

/** The same rules as for a sign-up with a password. The code travels in a URL, and the page words it. */
async function objectionTo({ db, rules }: SignInSetting, user: object): Promise<{ error: string } | undefined> {
  const proof = (await getOAuthState())?.serverContext?.proof as SignUpProof;
  try {
    await admitSignUp(db, rules, user, proof);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [{ code }] = error.errors;
    if (code === 'INVALID') return { error: 'email_not_found' };
    if ((await signUpRequirement(db, rules)) === 'SETUP_TOKEN') return { error: 'setup_token_required' };
    if (!proof.invitationTokenHash) return { error: 'invitation_required' };
    return { error: code === 'FORBIDDEN' ? 'invitation_for_another_address' : 'invitation_unusable' };
  }
}

/** The first of the provider's names for them that colleagues' screens can show. */
function nameOf({ name, preferred_username, email }: GenericOAuthUserInfo): string | undefined {
  return [name, preferred_username, email]
    .filter((text) => typeof text === 'string')
    .map((text) =>
      text
        .slice(0, 200)
        .replace(/[\p{Cc}\p{Surrogate}]/gu, '')
        .trim(),
    )
    .find(Boolean);
}
