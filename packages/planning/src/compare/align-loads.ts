import { bestMatching, type Gains } from './best-matching.ts';

export interface Comparable {
  /** The same for vehicles that could swap their loads unnoticed. */
  kind: string;
  vehicleId: string;
  unit: number;
  lines: { shipmentId: string; pieces: number }[];
}

/** One vehicle, and its load in each version. */
export type Row<Load> = (Load | null)[];

/** Small enough never to outweigh a shipment; it only settles ties. */
const SAME_NAME = 2 ** -30;

/** Lines up the versions' loads so that as much cargo as possible stays in its row. */
export function alignLoads<Load extends Comparable>(versions: Load[][]): Row<Load>[] {
  const rows: Row<Load>[] = [];
  for (const [position, loads] of versions.entries()) {
    const anchors = rows.map((row) => row.find((load) => load !== null) as Load);
    const placed = new Set<Load>();
    // The first version's rows alone come first, so that no third version changes what a second is said to move.
    for (const [start, end] of [
      [0, versions[0].length],
      [versions[0].length, rows.length],
    ]) {
      const open = loads.filter((load) => !placed.has(load));
      for (const [index, row] of bestMatching(overlaps(open, anchors.slice(start, end))).entries()) {
        if (row < 0) continue;
        rows[start + row][position] = open[index];
        placed.add(open[index]);
      }
    }

    // What shares no cargo takes an idle row of its kind, under the same name if it can.
    const idle = new Map<string, Set<number>>();
    for (const [index, { kind }] of anchors.entries())
      if (!rows[index][position]) idle.set(kind, (idle.get(kind) ?? new Set()).add(index));
    const named = new Map(anchors.map((anchor, index) => [nameOf(anchor), index]));
    const take = (load: Load, index: number | undefined): boolean => {
      if (index === undefined || !idle.get(load.kind)?.delete(index)) return false;
      rows[index][position] = load;
      return true;
    };
    const rest = loads.filter((load) => !placed.has(load) && !take(load, named.get(nameOf(load))));
    for (const load of rest)
      if (!take(load, idle.get(load.kind)?.values().next().value))
        rows.push(versions.map((_, column) => (column === position ? load : null)));
  }
  return rows;
}

const nameOf = ({ vehicleId, unit }: Comparable): string => `${vehicleId} ${unit}`;

/** A shipment that stays counts 1, however many pieces it has, and part of one counts in part. */
function overlaps(loads: Comparable[], anchors: Comparable[]): Gains[] {
  const places = new Map<string, { index: number; pieces: number }[]>();
  const totals = new Map<string, number>();
  for (const [index, { lines }] of anchors.entries())
    for (const { shipmentId, pieces } of lines) {
      if (!places.get(shipmentId)?.push({ index, pieces })) places.set(shipmentId, [{ index, pieces }]);
      totals.set(shipmentId, (totals.get(shipmentId) ?? 0) + pieces);
    }
  return loads.map((load) => {
    const gains: Gains = new Map();
    for (const { shipmentId, pieces } of load.lines)
      for (const { index, pieces: before } of places.get(shipmentId) ?? []) {
        if (anchors[index].kind !== load.kind) continue;
        // Just under the full share unless the line is the same on both, so that equal loads always pair up.
        const shared =
          (Math.min(pieces, before) / (totals.get(shipmentId) as number)) * (pieces === before ? 1 : 0.999);
        gains.set(index, (gains.get(index) ?? (nameOf(anchors[index]) === nameOf(load) ? SAME_NAME : 0)) + shared);
      }
    return gains;
  });
}
