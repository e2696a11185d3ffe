import { type Goal, parseProblem, type ShipmentInput } from '../../src/browser.ts';
import { Random } from '../../src/search/random.ts';
import type { Instance } from '../trial.ts';

const TRUCKS = [
  { id: 'trailer', maxWeightKg: 24_000, maxVolumeM3: 90, cost: 960 },
  { id: 'rigid', maxWeightKg: 9_500, maxVolumeM3: 48, cost: 610 },
  { id: 'light', maxWeightKg: 3_000, maxVolumeM3: 32, cost: 380 },
];
const VAN = { id: 'van', maxWeightKg: 1_200, maxVolumeM3: 9 };
const LITRES_PER_M3 = 1_000;

export interface FreightShape {
  goal: Goal;
  trucks: number;
  /** From 1 to 3. */
  kinds: number;
  shipmentsPerTruck: number;
  conflicts: boolean;
}

/** Full loads cut into shipments and shuffled. For the fill goal, half as many again compete for the room. */
export function plantedFreight(shape: FreightShape, seed: number): ReturnType<Instance['load']> {
  const { goal, trucks, kinds, shipmentsPerTruck, conflicts } = shape;
  const random = new Random(seed);
  const planted = Array.from({ length: trucks }, (_, index) => TRUCKS[index % kinds]);
  const rivals = goal === 'fill' ? planted.slice(0, Math.ceil(trucks / 2)) : [];
  const lines = [...planted, ...rivals].flatMap(({ maxWeightKg, maxVolumeM3 }, truck) => {
    const litres = cut(maxVolumeM3 * LITRES_PER_M3, shipmentsPerTruck, random);
    const category = random.next() < 0.5 ? 'food' : 'toxic';
    return cut(maxWeightKg, shipmentsPerTruck, random).map((weightKg, index) => ({
      weightKg,
      volumeM3: litres[index] / LITRES_PER_M3,
      mustLoad: goal === 'fill' && truck < trucks && random.next() < 0.1,
      categories: conflicts && random.next() < 0.4 ? [category] : [],
      place: random.next(),
    }));
  });
  const problem = parseProblem({
    goal,
    incompatibleCategories: conflicts ? [['food', 'toxic']] : [],
    shipments: lines.sort((a, b) => a.place - b.place).map(({ place: _, ...line }, at) => ({ id: `S${at}`, ...line })),
    vehicles: TRUCKS.slice(0, kinds).map((kind, index) => {
      const used = planted.filter((truck) => truck === kind).length;
      // Only the best-value kind is scarce, or a cost plan would use nothing else.
      return { ...kind, count: goal === 'fill' || (index === 0 && kinds > 1) ? used : null };
    }),
  });
  const objective = goal === 'fill' ? 1 : planted.reduce((sum, { cost }) => sum + cost, 0);
  return { problem, reference: { kind: 'planted', objective } };
}

/** Whole parts that sum to `total`. */
function cut(total: number, parts: number, random: Random): number[] {
  const shares = Array.from({ length: parts }, () => 0.15 + random.next());
  const sum = shares.reduce((a, b) => a + b);
  const sizes = shares.map((share) => Math.floor((total * share) / sum));
  sizes[0] += total - sizes.reduce((a, b) => a + b);
  return sizes;
}

/** Different parcels of 0.2 to 30 kg and 60 to 300 kg/m³, for vans. The fill goal has vans for four fifths of them. */
export function parcels(goal: Goal, count: number, seed: number): ReturnType<Instance['load']> {
  const random = new Random(seed);
  const shipments = Array.from({ length: count }, (_, index): ShipmentInput => {
    const weightKg = 0.2 + 29.8 * random.next() ** 2;
    const volumeM3 = weightKg / (60 * 5 ** random.next());
    return { id: `P${index}`, weightKg: Number(weightKg.toFixed(3)), volumeM3: Number(volumeM3.toFixed(6)) };
  });
  const byWeight = shipments.reduce((sum, { weightKg }) => sum + weightKg, 0) / VAN.maxWeightKg;
  const byVolume = shipments.reduce((sum, { volumeM3 }) => sum + volumeM3, 0) / VAN.maxVolumeM3;
  const vans = goal === 'fill' ? Math.max(1, Math.floor(0.8 * Math.min(byWeight, byVolume))) : null;
  const objective =
    vans === null
      ? Math.ceil(Math.max(byWeight, byVolume))
      : (Math.min(1, byWeight / vans) + Math.min(1, byVolume / vans)) / 2;
  return {
    problem: parseProblem({ goal, shipments, vehicles: [{ ...VAN, count: vans }] }),
    reference: { kind: 'bound', objective },
  };
}
