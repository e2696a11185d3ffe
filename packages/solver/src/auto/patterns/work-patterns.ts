import type { Highs } from 'highs';
import type { Run } from '../../search/engine.ts';
import { advance, counted, IDLE, type Task } from '../task.ts';
import { closeGap } from './close-gap.ts';
import { FleetByFleet } from './fleet-by-fleet.ts';
import { isHighsLoaded, loadHighs } from './load-highs.ts';
import { Master } from './master.ts';
import { coveringOf, type Prices } from './prices.ts';
import { Relaxation } from './relaxation.ts';

/** Beyond this, the programme is too slow to be of use within any usual limit. */
const MOST_ROWS = 1500;
/** The other searches get this much work first, which settles most small problems without HiGHS. */
const HEAD_START = 2_000_000;
const LOADING_MS = 250;

/** Bounds each stage by the linear programme over whole loads, dives in it for packings, and closes its gap. */
export function* workPatterns(run: Run): Task {
  const { model, standing, stop } = run;
  if (model.items.length + model.kinds.length > MOST_ROWS) return;
  yield HEAD_START;
  if (!isHighsLoaded() && stop.remainingMs() < LOADING_MS) return;
  let highs: Highs | undefined;
  yield loadHighs().then((loaded) => {
    highs = loaded;
  });
  while (highs && standing.stage) {
    const { stage } = standing;
    const covering = coveringOf(model, stage, standing.stageValue);
    const master = new Master(highs, covering);
    try {
      const task = workOnStage(run, new Relaxation(run, covering, master));
      while (standing.stage === stage) yield task.next().value ?? IDLE;
    } finally {
      master.dispose();
    }
  }
}

function* workOnStage(run: Run, relaxation: Relaxation): Task {
  const { standing } = run;
  const { covering } = relaxation;
  const { stage, costs } = covering;
  const raise = (bound: number): void => standing.raise(stage, bound);
  const onLook = ({ bound }: Prices): boolean => {
    raise(bound);
    return false;
  };
  yield* relaxation.seed();
  yield* relaxation.price(covering, { isThorough: false, onLook });
  yield* relaxation.dive(covering);
  const prices = yield* relaxation.price(covering, { isThorough: true, onLook });
  if (!prices) return;

  const closing = closeGap(run, prices, raise);
  const fleets = costs.filter((cost) => cost > 0).length > 1 ? new FleetByFleet(run, relaxation) : undefined;
  // Closing the gap gets as much work as diving, and single fleets three times that.
  for (let work = IDLE; !(yield* advance(closing, work)); ) {
    work = yield* counted(relaxation.dive(covering));
    for (let owed = 3 * work; fleets && owed > 0; ) owed -= yield* counted(fleets.step());
  }
  raise(standing.stageValue);
}
