import { ENCODINGS, type FieldFacts, SHEET_LIMITS, SHIPMENT_FIELDS, UNITS, VEHICLE_FIELDS } from '@loadwright/sheets';
import { LIMITS } from '@loadwright/solver/browser';
import { builder, describedEnum } from '../../graphql/builder.ts';

export const ImportKind = describedEnum('ImportKind', 'What a file is a list of.', {
  SHIPMENTS: 'Lines of cargo.',
  VEHICLES: 'Kinds of truck or container.',
});

const Choice = builder.objectRef<[string, string]>('ImportChoice').implement({
  description: 'A value that a correction may have.',
  fields: (t) => ({
    value: t.string({ description: 'As a correction spells it.', resolve: ([value]) => value }),
    label: t.string({ description: 'In a planner’s words.', resolve: ([, label]) => label }),
  }),
});

const Field = builder.objectRef<FieldFacts & { value: string }>('ImportField').implement({
  description: 'Something that a column can be read as.',
  fields: (t) => ({
    value: t.exposeString('value', { description: 'As a correction spells it.' }),
    label: t.exposeString('label', { description: 'In a planner’s words.' }),
    hasBasis: t.exposeBoolean('hasBasis', { description: 'Whether it may be for one piece or for the whole line.' }),
    units: t.field({
      type: [Choice],
      description: 'What it may be in.',
      resolve: ({ units }) => units.map((unit): [string, string] => [unit, UNITS[unit].label]),
    }),
  }),
});

const Choices = builder.objectRef<{ fields: Record<string, FieldFacts>; maxRows: number }>('ImportChoices').implement({
  description: 'What an import accepts.',
  fields: (t) => ({
    fields: t.field({
      type: [Field],
      description: 'What a column can be. A correction may also say `ignore`.',
      resolve: ({ fields }) => Object.entries(fields).map(([value, facts]) => ({ ...facts, value })),
    }),
    encodings: t.field({ type: [Choice], description: 'Of text files.', resolve: () => Object.entries(ENCODINGS) }),
    maxFileBytes: t.int({ description: 'The largest file.', resolve: () => SHEET_LIMITS.fileBytes }),
    maxRows: t.exposeInt('maxRows', { description: 'The most rows in one file.' }),
  }),
});

builder.queryField('importChoices', (t) =>
  t.field({
    type: Choices,
    description: 'The fields, units and limits of an import. They are the same for everyone.',
    args: { kind: t.arg({ type: ImportKind, required: true, description: 'Of which list.' }) },
    resolve: (_, { kind }) =>
      kind === 'SHIPMENTS'
        ? { fields: SHIPMENT_FIELDS, maxRows: SHEET_LIMITS.rows }
        : { fields: VEHICLE_FIELDS, maxRows: LIMITS.vehicleKinds },
  }),
);
