import { leftBehind, type Model, totalSize } from '../compile/model.ts';

/** For each kind, its units, but no more than all the items together could bring to their minimum. */
export function usableUnits(model: Model): number[] {
  const { weight, volume } = totalSize(model, leftBehind(model, []));
  const times = (total: number, minimum: number): number =>
    minimum > 0 ? Math.floor((total / minimum) * (1 + 1e-12)) : Infinity;
  return model.kinds.map(({ units, mustUse, minWeight, minVolume }) =>
    mustUse ? units : Math.min(units, times(weight, minWeight), times(volume, minVolume)),
  );
}
