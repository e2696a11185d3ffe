import { type GraphQLSchema, printSchema } from 'graphql';
import { builder } from '../graphql/builder.ts';
import './entry-files.ts';
import './entry-import.ts';
import './entry-teams.ts';
import './fleet/vehicle.ts';
import './fleet/vehicle-mutations.ts';
import './history/timeline.ts';
import './history/utilisation.ts';
import './inbox/inbox.ts';
import './plans/pins.ts';
import './plans/plan.ts';
import './plans/plan-mutations.ts';
import './runs/run.ts';
import './runs/run-mutations.ts';
import './shipments/import.ts';
import './shipments/shipment.ts';
import './shipments/shipment-lists.ts';
import './shipments/shipment-mutations.ts';
import './subscriptions.ts';
import './teams/accounts.ts';
import './teams/invitations.ts';
import './teams/team.ts';
import './versions/comments.ts';
import './versions/comparison.ts';
import './versions/dispatch.ts';
import './versions/editing.ts';
import './versions/loads.ts';
import './versions/review.ts';
import './versions/review-mutations.ts';
import './versions/version.ts';

export const schema: GraphQLSchema = builder.toSchema();

/** What the committed `schema.graphql` must hold. */
export const schemaText = (): string => `${printSchema(schema)}\n`;
