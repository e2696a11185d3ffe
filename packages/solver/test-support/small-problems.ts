import fc from 'fast-check';
import { type Goal, type Problem, parseProblem } from '../src/browser.ts';

/** What brute force gets through in milliseconds. */
const MOST_MOVES = 7;

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));

function sometimes<T>(oneIn: number, value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> {
  return fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
}

const category = fc.constantFrom('food', 'acid', 'fuel');
const features = fc.subarray(['chilled', 'lift'], { minLength: 1 });
const pin = fc.record({ vehicle: fc.nat(2), unit: between(1, 2), pieces: sometimes(2, between(1, 2)) });

const shipment = fc.record({
  weight: between(0, 9),
  volume: between(0, 9),
  floor: sometimes(3, between(1, 5)),
  pieces: sometimes(2, between(2, 4)),
  splittable: sometimes(3, fc.constant(true)),
  mustLoad: sometimes(10, fc.constant(true)),
  priority: sometimes(4, between(1, 2)),
  conflict: sometimes(6, fc.nat(5)),
  categories: sometimes(3, fc.array(category, { minLength: 1, maxLength: 2 })),
  group: sometimes(5, fc.constantFrom('g', 'h')),
  destination: sometimes(2, fc.constantFrom('Leeds', 'York', 'Hull')),
  requires: sometimes(9, features),
  lengthM: sometimes(6, between(1, 4)),
  widthM: sometimes(6, between(1, 4)),
  heightM: sometimes(8, between(1, 3)),
  pins: sometimes(16, fc.array(pin, { minLength: 1, maxLength: 2 })),
});

const vehicle = fc.record({
  weight: fc.oneof({ weight: 20, arbitrary: between(5, 18) }, { weight: 1, arbitrary: fc.constant(0) }),
  volume: fc.oneof({ weight: 20, arbitrary: between(5, 18) }, { weight: 1, arbitrary: fc.constant(0) }),
  floor: sometimes(3, between(2, 8)),
  leastWeight: sometimes(5, between(1, 10)),
  leastVolume: sometimes(8, between(1, 10)),
  count: fc.noBias(fc.constantFrom(1, 1, 1, 2, 2, 3, 0, null, null)),
  cost: fc.constantFrom(1, 2, 3, 5, 2.5, 0.1, 0),
  weightFactor: sometimes(6, fc.constantFrom(0.9, 0.75)),
  volumeFactor: sometimes(6, fc.constantFrom(0.85, 0.5)),
  features: sometimes(2, features),
  lengthM: sometimes(3, between(2, 4)),
  widthM: sometimes(3, between(1, 3)),
  heightM: sometimes(4, between(2, 3)),
  maxDestinations: sometimes(3, between(1, 2)),
});

/** Problems that mix every rule. Some are stated in single base units, where the fractions of a piece decide. */
export function smallProblems(goal: Goal): fc.Arbitrary<Problem> {
  const drafts = fc.record({
    shipments: fc.array(shipment, { minLength: 2, maxLength: 6, size: 'max' }),
    vehicles: fc.array(vehicle, { minLength: 1, maxLength: 3 }),
    weightShare: fc.constantFrom(0.5, 0.5, 0.25, 0, 1),
    incompatibleCategories: fc.array(fc.tuple(category, category), { maxLength: 2 }),
    priced: fc.boolean(),
    tiny: fc.boolean(),
  });
  return drafts
    .map(({ shipments, vehicles, priced, tiny, ...settings }) => {
      const scaled = (value: number | undefined, baseUnits: number): number | undefined =>
        value === undefined || !tiny ? value : value / baseUnits;
      const fleet = vehicles.map(
        ({ weight, volume, floor, leastWeight, leastVolume, cost, count, ...rest }, index) => ({
          ...rest,
          id: `V${index}`,
          maxWeightKg: scaled(weight, 1e3),
          maxVolumeM3: scaled(volume, 1e6),
          maxLoadingMetres: scaled(floor, 1e3),
          minWeightKg: scaled(leastWeight, 1e3),
          minVolumeM3: scaled(leastVolume, 1e6),
          cost: priced ? cost : undefined,
          count: goal === 'fill' ? (count ?? 1) : count,
        }),
      );
      const lines = shipments.map(({ weight, volume, floor, conflict, pins = [], ...rest }, index) => ({
        ...rest,
        id: `S${index}`,
        weightKg: scaled(weight, 1e3),
        volumeM3: scaled(volume, 1e6),
        loadingMetres: scaled(floor, 1e3),
        conflictsWith: conflict === undefined ? [] : [`S${conflict % shipments.length}`],
        pinnedTo: pins.flatMap(({ vehicle: at, unit, pieces }) => {
          const { id, count } = fleet[at % fleet.length];
          const least = pieces && Math.min(pieces, rest.pieces ?? 1);
          return count === 0 ? [] : { vehicle: id, unit: Math.min(unit, count ?? unit), pieces: least };
        }),
      }));
      return parseProblem({ ...settings, goal, shipments: lines, vehicles: fleet });
    })
    .filter(({ shipments }) => shipments.reduce((n, line) => n + (line.splittable ? line.pieces : 1), 0) <= MOST_MOVES);
}
