import type { Comparable, Row } from './align-loads.ts';

export interface Move<Load> {
  shipmentId: string;
  pieces: number;
  /** Null: the pieces were not loaded in the first version. */
  from: Load | null;
  /** Null: the pieces are not loaded in the other. */
  to: Load | null;
}

type Lot<Load> = { load: Load; pieces: number };

/** The fewest pieces that must move to turn the first version's loads into those at `position`. */
export function shipmentMoves<Load extends Comparable>(rows: Row<Load>[], position: number): Move<Load>[] {
  const flows = new Map<string, Record<'off' | 'on', Lot<Load>[]>>();
  for (const { 0: before, [position]: after } of rows) {
    const change = new Map(before?.lines.map(({ shipmentId, pieces }) => [shipmentId, -pieces]));
    for (const { shipmentId, pieces } of after?.lines ?? [])
      change.set(shipmentId, (change.get(shipmentId) ?? 0) + pieces);
    for (const [shipmentId, pieces] of change) {
      if (pieces === 0) continue;
      const flow = flows.get(shipmentId) ?? { off: [], on: [] };
      flows.set(shipmentId, flow);
      if (pieces < 0) flow.off.push({ load: before as Load, pieces: -pieces });
      else flow.on.push({ load: after as Load, pieces });
    }
  }

  const moves: Move<Load>[] = [];
  for (const [shipmentId, { off, on }] of [...flows].sort(([a], [b]) => (a < b ? -1 : 1)))
    while (off.length + on.length > 0) {
      const pieces = Math.min(off[0]?.pieces ?? Infinity, on[0]?.pieces ?? Infinity);
      moves.push({ shipmentId, pieces, from: off[0]?.load ?? null, to: on[0]?.load ?? null });
      for (const lots of [off, on].filter(({ length }) => length > 0)) {
        lots[0].pieces -= pieces;
        if (lots[0].pieces === 0) lots.shift();
      }
    }
  return moves;
}
