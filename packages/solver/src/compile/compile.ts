import { clashesAmong, incompatibilitiesOf } from '../plan/company.ts';
import { type Capacity, capacityOf } from '../plan/measures.ts';
import type { Infeasibility } from '../plan/plan.ts';
import type { Problem } from '../problem/schema.ts';
import { type Block, findBlocks } from './blocks.ts';
import { Conflicts } from './conflicts.ts';
import { takes } from './hold.ts';
import { refuseHugePlan } from './huge-plan.ts';
import { addSize, DIMENSIONS, hasMinimum, type Item, type Kind, type Model, type PinnedUnit } from './model.ts';
import { brokenByPins, contradictoryPins, homeless } from './refuted.ts';
import { Ruler } from './ruler.ts';
import { costStepOf, greatestCommonDivisor } from './scale.ts';
import { Suitability } from './suitability.ts';

/** The engines' view of a problem, or the reason that it plainly has no plan. */
export function compile(problem: Problem): { model: Model } | { infeasibility: Infeasibility } {
  const { blocks, pinnedUnits, overpinned } = findBlocks(problem);
  const infeasibility = overpinned ? contradictoryPins(problem, overpinned) : brokenByPins(problem, pinnedUnits);
  if (infeasibility) return { infeasibility };

  const capacities = problem.vehicles.map(capacityOf);
  const ruler = new Ruler(problem, blocks, capacities);
  const model: Model = {
    problem,
    goal: problem.goal,
    items: [],
    kinds: [],
    levels: 0,
    conflicts: new Conflicts(problem, blocks),
    suitability: new Suitability(problem),
    fillPerWeight: ruler.fillPerWeight,
    fillPerVolume: ruler.fillPerVolume,
    pinnedFill: 0,
    pinnedCost: 0,
    costStep: 0,
    rounding: ruler.rounding,
  };
  const items = describeBlocks(model, blocks, ruler);
  model.kinds = describeFleet(model, capacities, ruler, pinnedUnits, items);
  model.costStep = costStepOf(model.kinds.map(({ cost }) => cost));

  const incompatibilities = incompatibilitiesOf(problem);
  const isAtOdds = ({ lines }: Block): boolean => {
    if (lines.length === 1) return false;
    const members = lines.map((line) => problem.shipments[line]);
    return !clashesAmong(members, incompatibilities).next().done;
  };
  const loadable: Item[] = [];
  for (const item of items) {
    if (item.count === 0) continue;
    const [block] = item.sources;
    if (model.kinds.some((kind) => takes(model, kind, item)) && !isAtOdds(block)) loadable.push(item);
    else if (item.mustLoad) return { infeasibility: homeless(problem, block, pinnedUnits) };
  }
  rankLevels(model, loadable);
  model.items = mergeEqual(loadable);
  reduceUnits(model);
  refuseHugePlan(model);
  return { model };
}

/** One item a block, with its priority standing in for its level. */
function describeBlocks({ problem, conflicts, suitability }: Model, blocks: Block[], ruler: Ruler): Item[] {
  const limitsDestinations = problem.vehicles.some(({ maxDestinations }) => maxDestinations !== undefined);
  const destinationNumbers = new Map<string, number>();
  const numberOf = (destination: string): number => {
    if (!destinationNumbers.has(destination)) destinationNumbers.set(destination, destinationNumbers.size);
    return destinationNumbers.get(destination) ?? 0;
  };
  return blocks.map((block, index) => {
    const lines = block.lines.map((line) => problem.shipments[line]);
    const { weight, volume, floor, fill } = ruler.measure(block);
    const pieces = block.byPiece ? 1 : lines.reduce((sum, line) => sum + line.pieces, 0);
    const destinations = limitsDestinations ? lines.flatMap(({ destination }) => destination ?? []) : [];
    return {
      weight,
      volume,
      floor,
      count: block.copies,
      fill,
      worth: fill > 0 ? fill : pieces,
      level: lines.reduce((highest, { priority }) => Math.max(highest, priority), 0),
      mustLoad: lines.some(({ mustLoad }) => mustLoad),
      pieces,
      shipments: block.byPiece ? 1 / lines[0].pieces : lines.length,
      company: conflicts.ofBlock[index],
      needs: suitability.classOf(lines),
      destinations: destinations.length > 0 ? [...new Set(destinations.map(numberOf))] : [],
      sources: [block],
    };
  });
}

function describeFleet(model: Model, capacities: Capacity[], ruler: Ruler, pins: PinnedUnit[], items: Item[]): Kind[] {
  const kinds = capacities.map((capacity, vehicle): Kind => {
    const { count, cost = 1, maxDestinations = Infinity } = capacity.vehicle;
    return {
      ...ruler.limits(capacity),
      vehicle,
      units: count ?? Infinity,
      cost,
      maxDestinations,
      mustUse: false,
      companies: [],
      destinations: [],
      pinned: undefined,
    };
  });
  const itemOfLine: Item[] = new Array(pins.length > 0 ? model.problem.shipments.length : 0);
  if (pins.length > 0) for (const item of items) for (const line of item.sources[0].lines) itemOfLine[line] = item;
  const pinnedKinds = pins.map((pinned): Kind => {
    const kind = kinds[pinned.vehicle];
    const aboard = new Map<Item, number>();
    for (const [line, pieces] of pinned.pieces)
      aboard.set(itemOfLine[line], itemOfLine[line].sources[0].byPiece ? pieces : 1);
    const used = { weight: 0, volume: 0, floor: 0 };
    for (const [item, copies] of aboard) {
      addSize(used, item, copies);
      model.pinnedFill += item.fill * copies;
    }
    kind.units--;
    model.pinnedCost += kind.cost;
    const rest: Kind = {
      ...kind,
      weight: kind.weight - used.weight,
      volume: kind.volume - used.volume,
      floor: kind.floor - used.floor,
      minWeight: Math.max(0, kind.minWeight - used.weight),
      minVolume: Math.max(0, kind.minVolume - used.volume),
      units: 1,
      cost: 0,
      companies: [...new Set([...aboard.keys()].map(({ company }) => company))].filter((company) => company !== 0),
      destinations: [...new Set([...aboard.keys()].flatMap(({ destinations }) => destinations))],
      pinned,
    };
    return { ...rest, mustUse: hasMinimum(rest) };
  });
  const canGo = (kind: Kind): boolean =>
    kind.units > 0 && kind.minWeight <= kind.weight && kind.minVolume <= kind.volume;
  return [...pinnedKinds, ...kinds.filter(canGo)];
}

function rankLevels(model: Model, items: Item[]): void {
  const priorities = new Set<number>();
  for (const { fill, level } of items) if (fill > 0) priorities.add(level);
  const levelOf = new Map([...priorities].sort((a, b) => b - a).map((priority, level) => [priority, level]));
  model.levels = levelOf.size;
  for (const item of items) item.level = item.fill > 0 ? (levelOf.get(item.level) ?? 0) : model.levels;
}

function mergeEqual(items: Item[]): Item[] {
  const merged: Item[] = [];
  // Most items differ in size, and a number is a far cheaper key than a text.
  const bySize = new Map<number, Item | Map<string, Item>>();
  const keyOf = (item: Item): string =>
    `${item.weight} ${item.volume} ${item.floor} ${item.fill} ${item.level} ${item.mustLoad} ${item.pieces} ${item.shipments} ${item.company} ${item.needs} ${item.destinations}`;
  for (const item of items) {
    const size = item.weight * Math.PI + item.volume;
    const found = bySize.get(size);
    if (!found) {
      bySize.set(size, item);
      merged.push(item);
      continue;
    }
    const alike = found instanceof Map ? found : new Map([[keyOf(found), found]]);
    bySize.set(size, alike);
    const key = keyOf(item);
    const twin = alike.get(key);
    if (twin) {
      twin.count += item.count;
      twin.sources.push(item.sources[0]);
    } else {
      alike.set(key, item);
      merged.push(item);
    }
  }
  return merged;
}

/** Divides each dimension by what its items have in common. Room that no sum of them can use drops out. */
function reduceUnits(model: Model): void {
  for (const dimension of DIMENSIONS) {
    if (model.rounding[dimension] > 0) continue;
    const divisor = model.items.reduce((common, item) => greatestCommonDivisor(item[dimension], common), 0);
    for (const kind of model.kinds) kind[dimension] = divisor > 0 ? Math.floor(kind[dimension] / divisor) : 0;
    if (divisor <= 1) continue;
    for (const item of model.items) item[dimension] /= divisor;
    if (dimension === 'floor') continue;
    const minimum = dimension === 'weight' ? 'minWeight' : 'minVolume';
    for (const kind of model.kinds) kind[minimum] = Math.ceil(kind[minimum] / divisor);
    model[dimension === 'weight' ? 'fillPerWeight' : 'fillPerVolume'] *= divisor;
  }
}
