import type { Problem } from '../problem/schema.ts';
import type { PinnedUnit, Source } from './model.ts';

/** A line or a group, with the copies of it that no pin has placed. */
export type Block = Source;

export interface Blocks {
  blocks: Block[];
  pinnedUnits: PinnedUnit[];
  /** A block whose pins ask for more than it has. */
  overpinned?: Block;
}

/** Merges groups, and takes pinned pieces out of what is left to decide. */
export function findBlocks(problem: Problem): Blocks {
  const blocks = mergeGroups(problem);
  const vehicleIndex = new Map(problem.vehicles.map(({ id }, index) => [id, index]));
  const units = new Map<string, PinnedUnit>();
  for (const block of blocks) {
    if (block.lines.every((line) => problem.shipments[line].pinnedTo.length === 0)) continue;
    const copiesOn = new Map<PinnedUnit, number>();
    for (const line of block.lines) {
      const shipment = problem.shipments[line];
      for (const pin of shipment.pinnedTo) {
        const vehicle = vehicleIndex.get(pin.vehicle) ?? 0;
        const key = `${vehicle} ${pin.unit}`;
        const unit = units.get(key) ?? { vehicle, unit: pin.unit, pieces: new Map() };
        units.set(key, unit);
        copiesOn.set(unit, Math.max(copiesOn.get(unit) ?? 0, block.byPiece ? (pin.pieces ?? shipment.pieces) : 1));
      }
    }
    for (const [unit, copies] of copiesOn) {
      block.copies -= copies;
      for (const line of block.lines) unit.pieces.set(line, block.byPiece ? copies : problem.shipments[line].pieces);
    }
  }
  return { blocks, pinnedUnits: [...units.values()], overpinned: blocks.find(({ copies }) => copies < 0) };
}

function mergeGroups({ shipments }: Problem): Block[] {
  const blocks: Block[] = [];
  const groups = new Map<string, Block>();
  shipments.forEach(({ group, splittable, pieces }, line) => {
    const joined = group === undefined ? undefined : groups.get(group);
    if (joined) {
      joined.lines.push(line);
      return;
    }
    const byPiece = group === undefined && splittable && pieces > 1;
    const block = { lines: [line], copies: byPiece ? pieces : 1, byPiece };
    blocks.push(block);
    if (group !== undefined) groups.set(group, block);
  });
  return blocks;
}
