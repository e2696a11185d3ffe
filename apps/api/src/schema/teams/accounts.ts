import { listTeams, signUpRequirement } from '@loadwright/planning';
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

builder.objectFields(User, (t) => ({
  name: t.exposeString('name', { description: 'As colleagues see it.' }),
  email: t.exposeString('email', { description: 'The address that they sign in with.' }),
}));

builder.queryFields((t) => ({
  viewer: t.field({
    type: User,
    nullable: true,
    description: 'Who is signed in. Null for a stranger.',
    resolve: (_, __, context) => (context.session.userId ? context.find('User', context.session.userId) : null),
  }),
  teams: t.field({
    type: [Team],
    description: 'The caller’s teams, oldest first.',
    resolve: (_, __, { session }) => listTeams(session),
  }),
  signUpRequirement: t.field({
    type: SignUpRequirement,
    description: 'What signing up takes at present.',
    resolve: (_, __, { session, signUpRules }) => signUpRequirement(session.db, signUpRules),
  }),
}));
