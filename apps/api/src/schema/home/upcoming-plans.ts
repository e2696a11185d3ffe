import { listUpcomingPlans, type Page, type Records } from '@loadwright/planning';
import { builder, type Types } from '../../graphql/builder.ts';
import { pageArguments } from '../../graphql/connection.ts';
import { Team } from '../nodes.ts';

/** Named, as `plans/plan.ts` keeps the type to itself. */
const PlanConnection = 'PlanConnection' as unknown as PothosSchemaTypes.ObjectRef<Types, Page<Records['Plan']>>;

builder.objectField(Team, 'upcomingPlans', (t) =>
  t.field({
    type: PlanConnection,
    description: 'Its plans for `today` and later that are not dispatched, the soonest first.',
    args: pageArguments(t.arg),
    resolve: (team, page, { session }) => listUpcomingPlans(session, team, page),
  }),
);
