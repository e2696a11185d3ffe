import type { Model } from '../compile/model.ts';
import type { Settings } from '../options.ts';
import type { Generation } from '../plan/plan.ts';
import type { Random } from './random.ts';
import type { Standing } from './standing.ts';
import type { StopCriteria } from './stop-criteria.ts';

/** All that an engine works with. It offers its packings to `standing`, from which the plan is made. */
export interface Run {
  model: Model;
  standing: Standing;
  stop: StopCriteria;
  random: Random;
  settings: Settings;
}

/** Returns when `standing` is proven, `stop` gives a reason, or it has no more to try. */
export type Engine = (run: Run) => Promise<{ trace?: Generation[] }>;
