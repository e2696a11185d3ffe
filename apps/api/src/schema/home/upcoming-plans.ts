import { listUpcomingPlans } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { pageArguments } from '../../graphql/connection.ts';
import { Team } from '../nodes.ts';
import { PlanConnection } from '../plans/plan.ts';

builder.objectField(Team, 'upcomingPlans', (t) =>
  t.field({
    type: PlanConnection,
    description: 'Its plans for `today` and later that are not dispatched, the soonest first.',
    args: pageArguments(t.arg),
    resolve: (team, page, { session }) => listUpcomingPlans(session, team, page),
  }),
);
