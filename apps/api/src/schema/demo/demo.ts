import { createDemo, deleteDemo } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Team, User } from '../nodes.ts';

builder.objectField(Team, 'demo', (t) =>
  t.exposeBoolean('demo', { description: 'Whether it was filled with made-up data. Only such a team can be deleted.' }),
);

builder.objectField(User, 'demo', (t) =>
  t.exposeBoolean('demo', { description: 'Whether this is a demo team’s stand-in, as whom nobody can sign in.' }),
);

mutation('demoCreate', {
  description:
    'Makes a separate team with made-up shipments and solved plans, and the caller as its admin. It takes some seconds. A person has one demo: asking again returns it. Not for API tokens.',
  input: (t) => ({
    timeZone: t.string({ description: 'The IANA name of the zone that its days are counted in. Default: `UTC`.' }),
    days: t.int({ description: 'How many days of history it has, from 0 to 183. Default: 183.' }),
  }),
  run: async (input, session) => ({ team: (await createDemo(session, input)).team }),
  payload: { team: [Team, 'The caller’s demo.'] },
});

mutation('demoDelete', {
  description: 'Deletes a demo team for good, with whatever was added to it. For its admins. Not for API tokens.',
  input: (t) => ({ teamId: t.id({ required: true, description: 'The demo team.' }) }),
  async run({ teamId }, session) {
    await deleteDemo(session, recordId('Team', teamId));
    return { deletedTeamId: String(teamId) };
  },
  payload: { deletedTeamId: ['String', 'The id that the team had.'] },
});
