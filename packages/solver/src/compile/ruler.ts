import type { Capacity, Measure } from '../plan/measures.ts';
import type { Problem } from '../problem/schema.ts';
import { toCm3, toGrams, toMm } from '../problem/units.ts';
import type { Block } from './blocks.ts';
import type { Kind, Size } from './model.ts';
import { Scale } from './scale.ts';

/** Measures blocks and vehicles in model units. */
export class Ruler {
  readonly fillPerWeight: number;
  readonly fillPerVolume: number;
  readonly rounding: Size;
  private readonly problem: Problem;
  private readonly totals: Record<keyof Size, number[]>;
  private readonly scales: Record<keyof Size, Scale>;
  /** Stands in for "no limit". */
  private readonly allFloor: number;

  constructor(problem: Problem, blocks: Block[], capacities: Capacity[]) {
    const { shipments, weightShare } = problem;
    const limitsFloor = capacities.some(({ usable }) => usable.loadingMetres < Infinity);
    this.problem = problem;
    this.totals = {
      weight: shipments.map(({ weightKg }) => toGrams(weightKg)),
      volume: shipments.map(({ volumeM3 }) => toCm3(volumeM3)),
      floor: shipments.map(({ loadingMetres }) => (limitsFloor ? toMm(loadingMetres) : 0)),
    };
    this.allFloor = this.totals.floor.reduce((sum, floor) => sum + floor, 0);
    const splitLines = blocks.filter(({ byPiece }) => byPiece).map(({ lines }) => lines[0]);
    const scaleOf = (dimension: keyof Size, measure: Measure): Scale =>
      new Scale(
        splitLines.map((line) => [this.totals[dimension][line], shipments[line].pieces]),
        Math.max(0, ...capacities.map(({ usable }) => this.finite(usable[measure]))),
      );
    const weight = scaleOf('weight', 'weight');
    const volume = scaleOf('volume', 'volume');
    const floor = scaleOf('floor', 'loadingMetres');
    this.scales = { weight, volume, floor };
    this.rounding = { weight: weight.rounding, volume: volume.rounding, floor: floor.rounding };
    const ofFleet = (measure: Measure): number =>
      capacities.reduce((sum, { rated, vehicle }) => sum + rated[measure] * (vehicle.count ?? 1), 0) || Infinity;
    this.fillPerWeight = weightShare / ofFleet('weight') / weight.factor;
    this.fillPerVolume = (1 - weightShare) / ofFleet('volume') / volume.factor;
  }

  /** One copy of a block. Its fill is free of the rounding of its size. */
  measure({ lines, byPiece }: Block): Size & { fill: number } {
    const { totals, scales } = this;
    const parts = byPiece ? this.problem.shipments[lines[0]].pieces : 1;
    let weight = 0;
    let volume = 0;
    let floor = 0;
    for (const line of lines) {
      weight += totals.weight[line];
      volume += totals.volume[line];
      floor += totals.floor[line];
    }
    return {
      weight: scales.weight.of(weight, parts),
      volume: scales.volume.of(volume, parts),
      floor: scales.floor.of(floor, parts),
      fill: (this.fillPerWeight * scales.weight.of(weight) + this.fillPerVolume * scales.volume.of(volume)) / parts,
    };
  }

  /** Minimums give way by the rounding, so that the model rules out no valid load. */
  limits({ usable, minimum }: Capacity): Size & Pick<Kind, 'minWeight' | 'minVolume'> {
    const { weight, volume, floor } = this.scales;
    return {
      weight: weight.of(usable.weight),
      volume: volume.of(usable.volume),
      floor: floor.of(this.finite(usable.loadingMetres)),
      minWeight: Math.max(0, weight.of(minimum.weight) - weight.rounding),
      minVolume: Math.max(0, volume.of(minimum.volume) - volume.rounding),
    };
  }

  private finite(limit: number): number {
    return limit === Infinity ? this.allFloor : limit;
  }
}
