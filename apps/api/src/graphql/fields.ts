import type { FieldRef } from '@pothos/core';
import type { FieldsOf, Types } from './builder.ts';

type Exact = { toNumber(): number } | bigint;
type KeysOf<Parent, Value> = { [Key in keyof Parent]: Parent[Key] extends Value ? Key : never }[keyof Parent];

/** A stored exact number, as a Float. */
export function quantity<Parent>(
  t: FieldsOf<Parent>,
  key: KeysOf<Parent, Exact>,
  description: string,
): FieldRef<Types> {
  return t.float({ description, resolve: (parent) => Number(parent[key]) });
}

export function optionalQuantity<Parent>(
  t: FieldsOf<Parent>,
  key: KeysOf<Parent, Exact | null>,
  description: string,
): FieldRef<Types> {
  return t.float({
    description,
    nullable: true,
    resolve: (parent) => (parent[key] === null ? null : Number(parent[key])),
  });
}

export function createdAt<Parent extends { createdAt: Date }>(t: FieldsOf<Parent>): FieldRef<Types> {
  return t.field({ type: 'DateTime', description: 'When it was made.', resolve: (parent) => parent.createdAt });
}
