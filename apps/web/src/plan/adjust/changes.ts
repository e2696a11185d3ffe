import { type Basis, type Cargo, cargoAt, type Draft, type Lot, type Place, pinsOf, WAITING } from './draft.ts';

/** What travels with a lot: the pieces asked for, or all of its group that is in the same place. */
export function companyOf(basis: Basis, draft: Draft, { shipmentId, place }: Lot, pieces?: number): Cargo {
  const here = cargoAt(basis, draft, place);
  const { group } = basis.shipments.get(shipmentId) ?? {};
  if (group === undefined)
    return here[shipmentId] ? { [shipmentId]: Math.min(pieces ?? Infinity, here[shipmentId]) } : {};
  return Object.fromEntries(Object.entries(here).filter(([id]) => basis.shipments.get(id)?.group === group));
}

export function moved(draft: Draft, cargo: Cargo, from: Place, to: Place): Draft {
  const loads = { ...draft.loads };
  for (const [place, sign] of [
    [from, -1],
    [to, 1],
  ] as const) {
    if (place === WAITING) continue;
    const lines = { ...loads[place] };
    for (const [id, pieces] of Object.entries(cargo)) lines[id] = (lines[id] ?? 0) + sign * pieces;
    loads[place] = Object.fromEntries(Object.entries(lines).filter(([, pieces]) => pieces > 0));
  }
  return { ...draft, loads };
}

/** Pins cargo to the place where it is. Pins of the same shipments to places that they have left go. */
export function pinned(basis: Basis, draft: Draft, cargo: Cargo, place: Place): Draft {
  const pins = Object.entries(cargo).map(([id, pieces]) => {
    if (pieces === basis.shipments.get(id)?.pieces) return [id, { [place]: null }];
    const kept = Object.entries(pinsOf(basis, draft, id)).filter(
      ([at, held]) => held !== null && held <= (draft.loads[at]?.[id] ?? 0),
    );
    return [id, { ...Object.fromEntries(kept), [place]: pieces }];
  });
  return { ...draft, pins: { ...draft.pins, ...Object.fromEntries(pins) } };
}

/** Without a place, all their pins go. */
export function unpinned(basis: Basis, draft: Draft, shipmentIds: string[], place?: Place): Draft {
  const pins = shipmentIds.map((id) => {
    const kept = Object.entries(pinsOf(basis, draft, id)).filter(([at]) => place !== undefined && at !== place);
    return [id, Object.fromEntries(kept)];
  });
  return { ...draft, pins: { ...draft.pins, ...Object.fromEntries(pins) } };
}
