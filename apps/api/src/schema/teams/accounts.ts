import { listTeams, signInMethodsOf, signUpRequirement } from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { Team, User } from '../nodes.ts';

const SignUpRequirement = describedEnum(
  'SignUpRequirement',
  'What `POST /api/auth/sign-up/email` asks of a new account.',
  {
    NOTHING: 'Only a name, an email address and a password.',
    SETUP_TOKEN: 'Also `setupToken`, which the server printed when it started.',
    INVITATION: 'Also `invitationToken`, from an invitation for that address.',
  },
);

const SignInMethod = describedEnum('SignInMethod', 'A way to sign in.', {
  PASSWORD: 'An email address and a password.',
  OIDC: 'An identity at an OpenID Connect provider.',
});

builder.objectFields(User, (t) => ({
  name: t.exposeString('name', { description: 'As colleagues see it.' }),
  email: t.exposeString('email', { description: 'The address that they sign in with.' }),
}));

builder.queryFields((t) => ({
  viewer: t.field({
    type: User,
    nullable: true,
    description: 'Who is signed in, or the owner of the API token. Null for a stranger.',
    resolve: (_, __, context) => (context.session.userId ? context.find('User', context.session.userId) : null),
  }),
  teams: t.field({
    type: [Team],
    description: 'The caller’s teams, oldest first. An API token has one.',
    resolve: (_, __, { session }) => listTeams(session),
  }),
  viewerSignInMethods: t.field({
    type: [SignInMethod],
    description: 'How the caller can sign in. Empty for a stranger and for an API token.',
    resolve: (_, __, { session }) => signInMethodsOf(session),
  }),
  oidcProviderName: t.string({
    nullable: true,
    description: 'What the server’s OpenID Connect provider is called. Null when it has none.',
    resolve: (_, __, { signInOptions }) => signInOptions?.oidc?.name,
  }),
  signUpRequirement: t.field({
    type: SignUpRequirement,
    description: 'What signing up takes at present.',
    resolve: (_, __, { session, signUpRules }) => signUpRequirement(session.db, signUpRules),
  }),
}));
