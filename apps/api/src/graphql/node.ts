import type { RecordKind, Records } from '@loadwright/planning';
import { builder, type Types } from './builder.ts';
import { nodeId, parseNodeId } from './ids.ts';

const ID_DESCRIPTION = 'Opaque, lasting, and unique across all types.';
const kinds = new Set<string>();

export const isRecordKind = (name: string): name is RecordKind => kinds.has(name);

const Node = builder.interfaceRef<{ id: string; nodeKind?: string }>('Node').implement({
  description: 'A record that `node` can fetch by its id.',
  resolveType: ({ nodeKind }) => nodeKind,
  fields: (t) => ({ id: t.id({ description: ID_DESCRIPTION }) }),
});

/** Declares a record's type. Its subject's module adds the fields. */
export function nodeType<Kind extends RecordKind>(
  kind: Kind,
  description: string,
): PothosSchemaTypes.ObjectRef<Types, Records[Kind]> {
  kinds.add(kind);
  const type = builder.objectRef<{ id: string }>(kind).implement({
    description,
    interfaces: [Node],
    fields: (t) => ({ id: t.id({ description: ID_DESCRIPTION, resolve: ({ id }) => nodeId(kind, id) }) }),
  });
  return type as PothosSchemaTypes.ObjectRef<Types, unknown> as PothosSchemaTypes.ObjectRef<Types, Records[Kind]>;
}

builder.queryField('node', (t) =>
  t.field({
    type: Node,
    nullable: true,
    description: 'Any record by its id. Null when there is none, or the caller may not read it.',
    args: { id: t.arg.id({ required: true, description: 'The id of a record of any type.' }) },
    async resolve(_, args, context) {
      const parsed = parseNodeId(args.id);
      if (!parsed || !isRecordKind(parsed.kind)) return null;
      const record = await context.find(parsed.kind, parsed.id);
      return record && { ...record, nodeKind: parsed.kind };
    },
  }),
);
