import type { Assignment } from '../plan/plan.ts';
import type { EarlierPlan } from './earlier-plan.ts';
import type { Model, Packing, Source } from './model.ts';

interface Filling {
  vehicle: number;
  unit: number;
  pieces: Map<number, number>;
}

/** A packing in the problem's own terms, with its pins. Equal shipments go where `earlier` had them. */
export function toAssignments(model: Model, packing: Packing, earlier?: EarlierPlan): Assignment[] {
  const { shipments, vehicles } = model.problem;
  const { fillings, pinsOnly } = numberUnits(model, packing);
  const handedOut = new Map<Source, number>();
  const hand = (source: Source, wanted: number, { pieces }: Filling): number => {
    const before = handedOut.get(source) ?? 0;
    const copies = Math.min(wanted, source.copies - before);
    if (copies === 0) return 0;
    handedOut.set(source, before + copies);
    for (const line of source.lines)
      pieces.set(line, (pieces.get(line) ?? 0) + (source.byPiece ? copies : shipments[line].pieces));
    return copies;
  };

  const owed = packing.map(({ copies }) => copies.slice());
  if (earlier)
    packing.forEach(({ kind, items }, load) => {
      const before = earlier.loadOn(kind, fillings[load].unit)?.sources;
      for (const [at, item] of items.entries())
        for (const [source, copies] of before?.get(item) ?? [])
          owed[load][at] -= hand(source, Math.min(copies, owed[load][at]), fillings[load]);
    });
  const nextSource = new Int32Array(model.items.length);
  packing.forEach(({ items }, load) => {
    items.forEach((item, at) => {
      for (let wanted = owed[load][at]; wanted > 0; ) {
        wanted -= hand(model.items[item].sources[nextSource[item]], wanted, fillings[load]);
        if (wanted > 0) nextSource[item]++;
      }
    });
  });

  return [...fillings, ...pinsOnly]
    .sort((a, b) => a.vehicle - b.vehicle || a.unit - b.unit)
    .map(({ vehicle, unit, pieces }) => ({
      vehicle: vehicles[vehicle].id,
      unit,
      shipments: [...pieces.keys()]
        .sort((a, b) => a - b)
        .map((line) => ({ id: shipments[line].id, pieces: pieces.get(line) ?? 0 })),
    }));
}

/** A load without a number of its own gets the lowest that is free. */
function numberUnits({ kinds, problem }: Model, packing: Packing): { fillings: Filling[]; pinsOnly: Filling[] } {
  const taken = problem.vehicles.map(() => new Set<number>());
  for (const { vehicle, pinned } of kinds) if (pinned) taken[vehicle].add(pinned.unit);
  for (const { kind, unit } of packing) if (unit !== undefined) taken[kinds[kind].vehicle].add(unit);
  const last = problem.vehicles.map(() => 0);
  const nextFree = (vehicle: number): number => {
    do last[vehicle]++;
    while (taken[vehicle].has(last[vehicle]));
    return last[vehicle];
  };
  const inUse = new Set(packing.map(({ kind }) => kind));
  return {
    fillings: packing.map(({ kind, unit }) => {
      const { vehicle, pinned } = kinds[kind];
      return { vehicle, unit: pinned?.unit ?? unit ?? nextFree(vehicle), pieces: new Map(pinned?.pieces) };
    }),
    pinsOnly: kinds.flatMap(({ pinned }, kind) => (pinned && !inUse.has(kind) ? pinned : [])),
  };
}
