import SchemaBuilder, { type InputFieldRef } from '@pothos/core';
import { GraphQLError } from 'graphql';
import type { Context } from './context.ts';

interface Settings {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: string; Output: Date };
    DateTime: { Input: never; Output: Date };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Settings>;
export type FieldsOf<Parent> = PothosSchemaTypes.ObjectFieldBuilder<Types, Parent>;
export type InputFields = PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>;
export type OptionalInput<Value> = InputFieldRef<Types, Value | null | undefined>;

export const builder = new SchemaBuilder<Settings>({ defaultFieldNullability: false });

builder.queryType({ description: 'Reading. A record of a team that the caller is not in reads as null.' });
builder.mutationType({ description: 'Changing. Each mutation happens whole, or not at all and with `userErrors`.' });

builder.scalarType('Date', {
  description: 'A calendar day: `2027-01-11`.',
  serialize: (day) => day.toISOString().slice(0, 10),
  // The use cases check the day itself, so that an impossible one is a user error with its field.
  parseValue(value: unknown): string {
    if (typeof value !== 'string') throw new GraphQLError('A Date is text, written like 2027-01-11.');
    return value;
  },
});

builder.scalarType('DateTime', {
  description: 'A moment, in ISO 8601 and UTC: `2027-01-11T08:30:00.000Z`.',
  serialize: (moment) => moment.toISOString(),
});

builder.scalarType('JSON', {
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => value,
});

/** An enum from its values' descriptions. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): PothosSchemaTypes.EnumRef<Types, Value> {
  const entries = Object.entries<string>(values).map(([value, description]) => [value, { value, description }]);
  return builder.enumType(name, { description, values: Object.fromEntries(entries) }) as PothosSchemaTypes.EnumRef<
    Types,
    Value
  >;
}
