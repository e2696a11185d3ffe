import type { Generation } from '../plan/plan.ts';
import { ProblemError } from '../problem/problem-error.ts';
import type { Engine, Run } from '../search/engine.ts';
import { Evolution } from './evolution.ts';
import { fillOfPacking } from './fitness.ts';
import { withDefaults } from './parameters.ts';

/** The hybrid genetic algorithm of Wang and Ren (2012), doi:10.3969/j.issn.1001-3695.2012.09.010. */
export const runHga: Engine = async (run) => {
  refuseWhatItDoesNotTake(run);
  const { model, standing, stop, settings } = run;
  const trace: Generation[] = [];
  if (standing.isInfeasible) return { trace };

  const parameters = withDefaults(settings.hga);
  const evolution = new Evolution(run, parameters);
  const isOver = (): boolean => standing.isProven || stop.reason() !== undefined;
  for (let generation = 0; generation <= parameters.generations; generation++) {
    const temperature = parameters.initialTemperature * parameters.coolingRate ** Math.max(0, generation - 1);
    for (const _ of generation === 0 ? evolution.populate() : evolution.breed(temperature)) {
      await stop.breathe();
      if (isOver()) break;
    }
    const { population } = evolution;
    trace.push({
      generation,
      // Sums in another order differ in the last digit, and a full fleet must read as 1.
      bestObjective: standing.best ? Number(fillOfPacking(model, standing.best).toPrecision(14)) : null,
      meanFitness: population.reduce((sum, { fitness }) => sum + fitness, 0) / population.length,
      temperature,
    });
    if (isOver()) break;
  }
  return { trace };
};

function refuseWhatItDoesNotTake({ model, settings }: Run): void {
  if (model.goal === 'cost')
    throw new ProblemError([{ path: 'goal', message: 'must be "fill" for the algorithm "hga"; "auto" takes both' }]);
  if (settings.threads > 1)
    throw new ProblemError([{ path: 'options.threads', message: 'must be 1 for the algorithm "hga"' }]);
}
