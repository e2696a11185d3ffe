import {
  type Assignment,
  checkPlan,
  type Part,
  type Problem,
  type Rule,
  type Shipment,
  type Vehicle,
  type Violation,
} from '@loadwright/solver/browser';

type Measure = 'weightKg' | 'volumeM3' | 'loadingMetres';

/** Parts that leave a load together: one line, a group, or a destination. */
type Block = Part[];

const OVERLOADS: Partial<Record<Rule, [Measure, (vehicle: Vehicle) => number]>> = {
  WEIGHT: ['weightKg', ({ maxWeightKg, weightFactor }) => maxWeightKg * weightFactor],
  VOLUME: ['volumeM3', ({ maxVolumeM3, volumeFactor }) => maxVolumeM3 * volumeFactor],
  LOADING_METRES: ['loadingMetres', ({ maxLoadingMetres = Infinity }) => maxLoadingMetres],
};
/** What taking cargo off can mend, with the rules that leave no choice first. */
const MENDABLE: Rule[] = ['FEATURE', 'SIZE', 'CONFLICT', 'DESTINATIONS', 'WEIGHT', 'VOLUME', 'LOADING_METRES'];

/** What an overloaded vehicle gives up first: as few lines as will do, or lower priorities however many that takes. */
export type Sacrifice = 'fewest' | 'least important';

/** The highest priority among some lines. What must travel is above all. */
export const rankOf = (lines: Shipment[]): number =>
  lines.reduce((top, { mustLoad, priority }) => Math.max(top, mustLoad ? Number.MAX_SAFE_INTEGER : priority), 0);

/** What stays of a load once few enough lines have come off for it to be valid. Pinned lines never come off. */
export function cutBack(problem: Problem, byId: Map<string, Shipment>, load: Assignment, sacrifice: Sacrifice): Part[] {
  const line = ({ id }: Part): Shipment => byId.get(id) as Shipment;
  const vehicle = problem.vehicles.find(({ id }) => id === load.vehicle) as Vehicle;
  const alone = { ...problem, vehicles: [vehicle], shipments: load.shipments.map(line) };
  const rank = (block: Block): number => rankOf(block.map(line));
  const dearest = (a: Block, b: Block): number => rank(a) - rank(b) || a.length - b.length;

  function blocksOf(parts: Part[], keyOf: (shipment: Shipment) => string | undefined): Block[] {
    const blocks = new Map<unknown, Block>();
    for (const part of parts) {
      const key = keyOf(line(part)) ?? part;
      if (!blocks.get(key)?.push(part)) blocks.set(key, [part]);
    }
    return [...blocks.values()].filter((block) => block.every((part) => line(part).pinnedTo.length === 0));
  }

  function toTakeOff(parts: Part[], { rule, shipments }: Violation): Block | undefined {
    const blocks = blocksOf(parts, ({ group }) => group);
    const overload = OVERLOADS[rule];
    if (overload) return toLighten(parts, blocks, overload[0], overload[1](vehicle));
    const atFault = new Set(shipments);
    const hit = (block: Block): boolean => block.some(({ id }) => atFault.has(id));
    if (rule !== 'DESTINATIONS') return blocks.filter(hit).sort(dearest)[0];
    const [stop] = blocksOf(parts, ({ destination }) => destination)
      .filter(hit)
      .sort(dearest);
    const leaving = new Set(stop);
    return stop && blocks.filter((block) => block.some((part) => leaving.has(part))).flat();
  }

  /** The least important and smallest block that is enough by itself; failing that, the largest, until one is. */
  function toLighten(parts: Part[], all: Block[], measure: Measure, limit: number): Block | undefined {
    const size = (block: Block): number =>
      block.reduce((sum, part) => sum + (line(part)[measure] * part.pieces) / line(part).pieces, 0);
    const excess = (size(parts) - limit) * (1 - 1e-9);
    const useful = all.filter((block) => size(block) > 0);
    const lowest = useful.reduce((low, block) => Math.min(low, rank(block)), Infinity);
    const blocks = sacrifice === 'fewest' ? useful : useful.filter((block) => rank(block) === lowest);
    const enough = blocks.filter((block) => size(block) >= excess);
    if (enough.length === 0) {
      let rest = excess;
      const largestFirst = blocks.sort((a, b) => size(b) - size(a) || dearest(a, b));
      const end = largestFirst.findIndex((block) => {
        rest -= size(block);
        return rest <= 0;
      });
      return (end < 0 ? largestFirst : largestFirst.slice(0, Math.max(1, end))).flat();
    }
    const trimmed = enough.map((block): Block => {
      const [part] = block;
      if (!line(part).splittable || line(part).group) return block;
      return [{ id: part.id, pieces: Math.max(1, Math.ceil((excess / size(block)) * part.pieces)) }];
    });
    return trimmed.sort((a, b) => dearest(a, b) || size(a) - size(b))[0];
  }

  for (let parts = load.shipments; ; ) {
    const violations = checkPlan(alone, { loads: [{ ...load, shipments: parts }] });
    const [violation] = MENDABLE.flatMap((rule) => violations.find((found) => found.rule === rule) ?? []);
    const block = violation && toTakeOff(parts, violation);
    if (!block?.length) return parts;
    const off = new Map(block.map(({ id, pieces }) => [id, pieces]));
    parts = parts
      .map(({ id, pieces }) => ({ id, pieces: pieces - (off.get(id) ?? 0) }))
      .filter(({ pieces }) => pieces > 0);
  }
}
