import {
  apiTokenState,
  createApiToken,
  LONGEST_TOKEN_DAYS,
  listApiTokens,
  MOST_TOKENS_A_MEMBER,
  revokeApiToken,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { createdAt } from '../../graphql/fields.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { nodeType } from '../../graphql/node.ts';
import { namedUser, Team, User } from '../nodes.ts';
import { Role } from './team.ts';

const ApiToken = nodeType(
  'ApiToken',
  'Lets a script act as its owner, in one team: `Authorization: Bearer TOKEN`. Only its owner and admins read it.',
);

const ApiTokenState = describedEnum('ApiTokenState', 'Whether an API token works.', {
  ACTIVE: 'It works.',
  REVOKED: 'It was revoked, or its owner has left the team.',
  EXPIRED: 'Its time is up.',
});

const NAME = 'What it is for. The audit log shows it.';
const ROLE = 'The most that it may do. It acts with the lower of this and its owner’s role at the time.';

builder.objectFields(ApiToken, (t) => ({
  name: t.exposeString('name', { description: NAME }),
  role: t.expose('role', { type: Role, description: ROLE }),
  state: t.field({ type: ApiTokenState, description: 'Whether it works.', resolve: apiTokenState }),
  owner: t.field({
    type: User,
    description: 'Whom it acts as. What it writes or approves counts as theirs.',
    resolve: ({ ownerId }, _, context) => namedUser(context, ownerId),
  }),
  expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true, description: 'When it lapses. Null: never.' }),
  lastUsedAt: t.expose('lastUsedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When it was last used, to within a minute. Null: never.',
  }),
  createdAt: createdAt(t),
}));

builder.objectField(Team, 'apiTokens', (t) =>
  t.field({
    type: [ApiToken],
    description:
      'Those not revoked, newest first. An admin sees all, anyone else their own, and a lesser token itself.',
    resolve: (team, _, { session }) => listApiTokens(session, team),
  }),
);

mutation('apiTokenCreate', {
  description: `Makes a token that acts as the caller. A member has at most ${MOST_TOKENS_A_MEMBER}. Not for API tokens.`,
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The only team that it works in.' }),
    name: t.string({ required: true, description: NAME }),
    role: t.field({ type: Role, required: true, description: `${ROLE} At most the caller’s.` }),
    expiresInDays: t.int({ description: `From 1 to ${LONGEST_TOKEN_DAYS}. Default: it never expires.` }),
  }),
  run: (input, session) => createApiToken(session, recordId('Team', input.teamId), input),
  payload: {
    token: ['String', 'The secret. It is shown only here.'],
    apiToken: [ApiToken, 'The new token.'],
  },
});

mutation('apiTokenRevoke', {
  description: 'Stops a token from working, at once and for good. For its owner, an admin or the token itself.',
  input: (t) => ({ apiTokenId: t.id({ required: true, description: 'The token.' }) }),
  run: async ({ apiTokenId }, session) => ({
    apiToken: await revokeApiToken(session, recordId('ApiToken', apiTokenId)),
  }),
  payload: { apiToken: [ApiToken, 'The token as it is now.'] },
});
