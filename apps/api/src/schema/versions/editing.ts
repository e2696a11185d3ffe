import { editVersion, idsByRecord, problemForEditing, restoreVersion } from '@loadwright/planning';
import type { Problem } from '@loadwright/solver/browser';
import { builder } from '../../graphql/builder.ts';
import { nodeId, recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { PlanVersion } from '../nodes.ts';
import { pinChangeFields, pinChangesOf } from '../plans/pins.ts';

const NOTE = { description: 'What changed and why, for whoever reviews it.' };

const EditingBasis = builder.objectRef<Problem>('EditingBasis').implement({
  description: 'The rules that an edit must keep, for checking it before it is saved.',
  fields: (t) => ({
    problem: t.field({
      type: 'JSON',
      description: 'The plan as it is now, as a problem file.',
      resolve: (problem) => problem,
    }),
    shipmentIds: t.idList({
      description: 'Of the problem’s shipments, in its order.',
      resolve: (problem) => [...idsByRecord(problem).shipments.keys()].map((id) => nodeId('Shipment', id)),
    }),
    vehicleIds: t.idList({
      description: 'Of the problem’s vehicles, in its order.',
      resolve: (problem) => [...idsByRecord(problem).vehicles.keys()].map((id) => nodeId('Vehicle', id)),
    }),
  }),
});

builder.objectField(PlanVersion, 'editingBasis', (t) =>
  t.field({
    type: EditingBasis,
    description:
      'What `planVersionEdit` would check an edit of it against. It is an error if the plan cannot be solved now.',
    resolve: (version, _, { session }) => problemForEditing(session, version),
  }),
);

const LoadLineInput = builder.inputType('LoadLineInput', {
  description: 'The pieces of one shipment on one load.',
  fields: (t) => ({
    shipmentId: t.id({ required: true, description: 'One of the plan’s shipments.' }),
    pieces: t.int({ description: 'Default: all that no other plan holds.' }),
  }),
});

const LoadInput = builder.inputType('LoadInput', {
  description: 'What one unit of a vehicle carries.',
  fields: (t) => ({
    vehicleId: t.id({ required: true, description: 'One of the plan’s vehicles.' }),
    unit: t.int({ required: true, description: 'Which unit of it, numbered from 1.' }),
    lines: t.field({ type: [LoadLineInput], required: true, description: 'Without any, the unit is not used.' }),
  }),
});

const PinChangesInput = builder.inputType('PlanPinChangesInput', {
  description: 'Changes to a plan’s pins.',
  fields: pinChangeFields,
});

mutation('planVersionEdit', {
  description:
    'Saves loads that were arranged by hand as a new draft. They are checked against the plan as it is now, and each broken rule is a user error. For planners.',
  input: (t) => ({
    versionId: t.id({ required: true, description: 'The version that the edit began from, which stays as it is.' }),
    loads: t.field({ type: [LoadInput], required: true, description: 'All of them. What is on none is left behind.' }),
    note: t.string(NOTE),
    pins: t.field({ type: PinChangesInput, description: 'Made in the same step.' }),
  }),
  run: ({ versionId, loads, note, pins }, session) =>
    editVersion(session, recordId('PlanVersion', versionId), {
      note,
      pins: pins && pinChangesOf(pins),
      loads: loads.map(({ vehicleId, unit, lines }) => ({
        vehicleId: recordId('Vehicle', vehicleId),
        unit,
        lines: lines.map(({ shipmentId, pieces }) => ({ shipmentId: recordId('Shipment', shipmentId), pieces })),
      })),
    }),
  payload: {
    version: [PlanVersion, 'The new version.'],
    siblings: [
      [PlanVersion],
      'Edits that colleagues had already saved from the same version. This one lacks their changes.',
    ],
  },
});

mutation('planVersionRestore', {
  description: 'Copies a version as the plan’s newest draft. For planners.',
  input: (t) => ({ versionId: t.id({ required: true, description: 'The version to copy.' }), note: t.string(NOTE) }),
  run: async ({ versionId, note }, session) => ({
    version: await restoreVersion(session, recordId('PlanVersion', versionId), { note }),
  }),
  payload: { version: [PlanVersion, 'The new version.'] },
});
