import { defaultFieldResolver, type GraphQLSchema, isIntrospectionType, isObjectType } from 'graphql';
import type { RequestFailure } from '../failures/failure.ts';
import { fieldCost } from './field-cost.ts';
import { LIMITS, overLimit } from './limits.ts';

/** By the variables of an execution, which are an object of its own, also for each message of a subscription. */
const meters = new WeakMap<object, { spent: number; excess?: RequestFailure }>();

/** Makes the schema count each answer's cost as it is made, since the estimate has to guess how long most lists are. */
export function metered(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const { resolve = defaultFieldResolver } = field;
      const cost = fieldCost(type, field);
      field.resolve = (parent, args, context, info) => {
        charge(info.variableValues, cost);
        return resolve(parent, args, context, info);
      };
    }
  }
  return schema;
}

function charge(execution: object, cost: number): void {
  let meter = meters.get(execution);
  if (!meter) {
    meter = { spent: 0 };
    meters.set(execution, meter);
  }
  meter.spent += cost;
  if (meter.spent <= LIMITS.actualCost) return;
  meter.excess ??= overLimit(
    'actualCost',
    (most) => `The answer’s cost passed the limit of ${most}, so it was dropped. Ask for less at a time.`,
  );
  throw meter.excess;
}
