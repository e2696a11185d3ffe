import type { Size } from '../compile/model.ts';

export const FINE_STEPS = [8, 3, 1.7, 1.3, 1.1, 1.03, 1.01, 1.003];

/**
 * Any blend of the dimensions into one gives a valid bound. This looks for the blend with the lowest `slack`, by
 * coordinate descent on the share of each dimension in ever smaller `steps`. It changes `blend` in place.
 */
export function tuneBlend(
  blend: Size,
  dimensions: (keyof Size)[],
  steps: number[],
  slack: (blend: Size) => number,
): void {
  if (dimensions.length < 2) return;
  let best = slack(blend);
  for (const step of steps)
    for (const by of dimensions.length === 2 ? dimensions.slice(1) : dimensions)
      for (const factor of [step, 1 / step])
        for (let repeat = 0; repeat < 3; repeat++) {
          const trial = { ...blend, [by]: Math.min(1e4, Math.max(1e-4, blend[by] * factor)) };
          const value = slack(trial);
          if (value >= best) break;
          best = value;
          blend[by] = trial[by];
        }
}
