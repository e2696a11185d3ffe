import { isDeepStrictEqual } from 'node:util';
import type { Problem, Shipment, Vehicle } from '@loadwright/solver/browser';
import { labelOf } from '../input/parse-input.ts';
import { problemOrigin, shipmentOrigin, vehicleOrigin } from '../runs/frozen-problem.ts';
import type { RunSettings } from '../runs/queue-run.ts';

export interface InputDifference {
  kind: 'SETTING' | 'VEHICLE' | 'SHIPMENT';
  /** The shipment's reference or the vehicle's name. */
  subject: string | null;
  field: string;
  label: string;
  /** One for each version. Null where it does not apply. */
  values: unknown[];
}

export interface Inputs {
  problem: Problem;
  /** Undefined for a version that no run made. */
  settings?: RunSettings;
}

type Facts = Record<string, unknown>;
type Entry = { name: string; facts: Facts };

const LABELS: Record<string, string> = {
  included: 'In the plan',
  count: 'Units on offer',
  pinnedTo: 'Pins',
  dueFirst: 'Goes first, being due',
  weightShare: 'How much weight counts',
  algorithm: 'Method',
};

/** Every setting, and every field of a vehicle or shipment, that is not the same in all versions. */
export function inputDifferences(versions: Inputs[]): InputDifference[] {
  const each = <Value>(read: (problem: Problem) => Value): Value[] => versions.map(({ problem }) => read(problem));
  const searches = versions.map(({ settings }) => {
    if (!settings) return undefined;
    const { algorithm, timeLimitSeconds, seed, keepLoads = false, alternative } = settings;
    return { alternative, algorithm, timeLimitSeconds, seed, keepLoads };
  });
  return [
    ...differing('SETTING', null, each(settingFacts)),
    ...differing('SETTING', null, searches),
    ...recordDifferences('VEHICLE', each(vehicleEntries)),
    ...recordDifferences('SHIPMENT', each(shipmentEntries)),
  ];
}

function settingFacts(problem: Problem): Facts {
  const { goal, weightShare, incompatibleCategories } = problem;
  const pairs = incompatibleCategories.map((pair) => pair.join(' / '));
  return { goal, weightShare, departureDate: problemOrigin(problem).departureDate, incompatibleCategories: pairs };
}

function vehicleEntries({ vehicles }: Problem): Map<string, Entry> {
  const entry = (vehicle: Vehicle): [string, Entry] => {
    const { id, metadata, count, ...facts } = vehicle;
    const { recordId, name } = vehicleOrigin(vehicle);
    return [recordId, { name, facts: { count: count ?? 'as needed', ...facts } }];
  };
  return new Map(vehicles.map(entry));
}

/** Ids are told apart within one problem only, so what names another record does so by its plain name. */
function shipmentEntries({ shipments, vehicles }: Problem): Map<string, Entry> {
  const references = new Map(shipments.map((shipment) => [shipment.id, shipmentOrigin(shipment).reference]));
  const names = new Map(vehicles.map((vehicle) => [vehicle.id, vehicleOrigin(vehicle).name]));
  const entry = (shipment: Shipment): [string, Entry] => {
    const { id, metadata, description, ...facts } = shipment;
    const conflictsWith = facts.conflictsWith.map((other) => references.get(other));
    const pinnedTo = facts.pinnedTo.map(
      ({ vehicle, unit, pieces }) => `${pieces ? `${pieces} on ` : ''}${names.get(vehicle)} #${unit}`,
    );
    const { recordId, reference, ownPriority: priority = facts.priority, dueFirst = false } = shipmentOrigin(shipment);
    return [recordId, { name: reference, facts: { ...facts, priority, dueFirst, conflictsWith, pinnedTo } }];
  };
  return new Map(shipments.map(entry));
}

function recordDifferences(kind: InputDifference['kind'], versions: Map<string, Entry>[]): InputDifference[] {
  const ids = new Set(versions.flatMap((entries) => [...entries.keys()]));
  return [...ids].flatMap((id) => {
    const entries = versions.map((version) => version.get(id));
    const subject = entries.findLast(Boolean)?.name ?? null;
    return [
      ...differing(
        kind,
        subject,
        entries.map((entry) => ({ included: entry !== undefined })),
      ),
      ...differing(
        kind,
        subject,
        entries.map((entry) => entry?.facts),
      ),
    ];
  });
}

function differing(
  kind: InputDifference['kind'],
  subject: string | null,
  all: (Facts | undefined)[],
): InputDifference[] {
  const given = all.filter((facts) => facts !== undefined);
  if (new Set(given.map((facts) => JSON.stringify(facts))).size <= 1) return [];
  return [...new Set(given.flatMap(Object.keys))]
    .filter((field) => given.some((facts) => !isDeepStrictEqual(facts[field], given[0][field])))
    .map((field) => ({
      kind,
      subject,
      field,
      label: LABELS[field] ?? labelOf(field),
      values: all.map((facts) => facts?.[field] ?? null),
    }));
}
