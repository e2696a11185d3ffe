import { findNamedUsers, type Records } from '@loadwright/planning';
import type { FieldRef } from '@pothos/core';
import type { FieldsOf, Types } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { nodeType } from '../graphql/node.ts';

// Declared together because they point to each other in circles.

export const User = nodeType('User', 'A person with an account.');
export const Team = nodeType('Team', 'The people who plan together. Every other record belongs to one team.');
export const Member = nodeType('Member', 'A person’s place in a team.');
export const Invitation = nodeType('Invitation', 'A link that lets one person join a team, once. Only admins read it.');
export const Batch = nodeType('Batch', 'Shipments that came in together: an import or an order.');
export const Shipment = nodeType('Shipment', 'A line of cargo.');
export const Vehicle = nodeType('Vehicle', 'A kind of truck or container, and how many departures it offers a day.');
export const Plan = nodeType(
  'Plan',
  'The work for one departure date: chosen shipments and vehicles, and its versions.',
);
export const Run = nodeType('Run', 'One solve of a frozen copy of a plan. Without a plan it is FAILED, and says why.');
export const PlanVersion = nodeType('PlanVersion', 'One way to load a plan. Its contents never change.');
export const Load = nodeType('Load', 'What one unit of a vehicle carries, with the vehicle’s figures as they were.');

export function teamField<Parent extends { teamId: string }>(t: FieldsOf<Parent>): FieldRef<Types> {
  return t.field({
    type: Team,
    description: 'The team that it belongs to.',
    resolve: ({ teamId }, _, context) => context.get('Team', teamId),
  });
}

/** Someone whom a readable record names. */
export async function namedUser(context: Context, id: string): Promise<Records['User']> {
  return (await context.many(findNamedUsers, 'id', id))[0];
}
