import { type Problem, parseProblem } from '../src/browser.ts';
import { Random } from '../src/search/random.ts';

const TRUCKS = [
  { id: 'trailer', maxWeightKg: 24_000, maxVolumeM3: 90, floor: 13.6, cost: 960 },
  { id: 'rigid', maxWeightKg: 12_000, maxVolumeM3: 55, floor: 8, cost: 610 },
  { id: 'light', maxWeightKg: 7_000, maxVolumeM3: 35, floor: 6, cost: 380 },
];

/** A problem of any size that looks like freight, with a random choice of the rules. */
export function mixedProblem(seed: number, lines: number): Problem {
  const random = new Random(seed);
  const goal = random.pick(['fill', 'cost'] as const);
  const perTruck = random.between(2.5, 6);
  const kinds = TRUCKS.slice(0, 1 + random.below(3));
  /** A rule that the problem may have; if it does, each entry gets a value with the given chance. */
  const rule = <T>(chance: number, value: () => T): (() => T | undefined) => {
    const isUsed = random.chance(0.4);
    return () => (isUsed && random.chance(chance) ? value() : undefined);
  };

  const floorShare = rule(1, () => 1);
  const minimumShare = rule(0.7, () => random.between(0.3, 0.8));
  const maxDestinations = rule(1, () => 2 + random.below(2));
  const vehicles = kinds.map(({ floor, ...truck }, index) => ({
    ...truck,
    count:
      goal === 'cost' && random.chance(0.6)
        ? null
        : Math.ceil((random.between(0.6, 1.2) * lines) / perTruck / kinds.length),
    maxLoadingMetres: floorShare() && floor,
    minWeightKg: Math.round(truck.maxWeightKg * (minimumShare() ?? 0)),
    features: index === kinds.length - 1 ? ['chilled'] : [],
    maxDestinations: maxDestinations(),
  }));

  const optional = {
    pieces: rule(0.3, () => 2 + random.below(6)),
    mustLoad: rule(0.2, () => true),
    priority: rule(0.6, () => random.below(3)),
    conflictsWith: rule(0.4, () => [`S${random.below(lines)}`]),
    categories: rule(0.5, () => [random.pick(['food', 'acid', 'fuel'])]),
    group: rule(0.15, () => `G${random.below(lines / 5)}`),
    requires: rule(0.15, () => ['chilled']),
    pinnedTo: rule(1 / lines, () => [{ vehicle: 'trailer', pieces: 1 }]),
  };
  const shipments = Array.from({ length: lines }, (_, index) => {
    const share = random.between(0.2, 1.8) / perTruck;
    return {
      id: `S${index}`,
      weightKg: Math.ceil(20_000 * share * random.between(0.4, 1.6)),
      volumeM3: Math.ceil(7_500 * share * random.between(0.4, 1.6)) / 100,
      loadingMetres: 0.4 * Math.ceil(26 * share * random.between(0.5, 1.3)),
      splittable: true,
      destination: `D${random.below(2 + lines / 4)}`,
      ...Object.fromEntries(Object.entries(optional).map(([key, draw]) => [key, draw()])),
    };
  });
  const incompatibleCategories = [
    ['food', 'acid'],
    ['food', 'fuel'],
  ];
  return parseProblem({
    goal,
    weightShare: random.pick([0.5, 0.5, 0.3, 1]),
    incompatibleCategories,
    shipments,
    vehicles,
  });
}
