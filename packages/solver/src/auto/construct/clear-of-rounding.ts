import { Hold } from '../../compile/hold.ts';
import type { Model, Packing } from '../../compile/model.ts';
import { complete } from './complete.ts';

/** The packing, cut back to stay so far inside its limits that the model's rounding cannot hide a breach. */
export function clearOfRounding(model: Model, packing: Packing): Packing {
  const { rounding } = model;
  const cautious: Model = {
    ...model,
    kinds: model.kinds.map((kind) => ({
      ...kind,
      weight: kind.weight - rounding.weight,
      volume: kind.volume - rounding.volume,
      floor: kind.floor - rounding.floor,
      minWeight: kind.minWeight > 0 ? kind.minWeight + rounding.weight : 0,
      minVolume: kind.minVolume > 0 ? kind.minVolume + rounding.volume : 0,
    })),
  };
  const holds = packing.map((load) => Hold.asFarAsFits(cautious, load));
  const kept = holds.filter((hold) => hold.items.length > 0 && hold.reachesMinimum()).map((hold) => hold.stowage());
  return complete(cautious, kept, Infinity).packing;
}
