import { counted, decimal, money, percent } from '../../format/figures.ts';

interface Outcome {
  goal: 'FILL' | 'COST';
  provenOptimal: boolean;
  objective: number;
  bound: number | null;
  cost: number | null;
  loadCount: number;
  unloadedPieces: number;
  weightUtilisation: number;
  volumeUtilisation: number;
  origin?: 'RUN' | 'EDIT' | 'RESTORE';
  parent?: { number: number } | null;
  run?: { alternative: string | null; keepLoads: boolean } | null;
}

type Fill = Pick<Outcome, 'loadCount' | 'weightUtilisation' | 'volumeUtilisation' | 'unloadedPieces'>;

export function verdictOf({ loadCount, weightUtilisation, volumeUtilisation, unloadedPieces }: Fill): string {
  if (loadCount === 0) return 'Nothing is loaded.';
  const full = `${percent(weightUtilisation)} full by weight and ${percent(volumeUtilisation)} by volume`;
  const left = unloadedPieces > 0 ? ` ${counted(unloadedPieces, 'piece')} left behind.` : '';
  return `${counted(loadCount, 'vehicle')}, ${full}.${left}`;
}

export function makingOf({ goal, cost, origin, parent, run }: Outcome): string {
  if (origin === 'EDIT') return `Adjusted by hand from version ${parent?.number}`;
  if (origin === 'RESTORE') return `Restored from version ${parent?.number}`;
  if (run?.keepLoads) return `Re-planned from version ${parent?.number}, moving little,`;
  if (run?.alternative === 'ONE_FEWER') return 'Solved with one vehicle fewer than the cheapest plan';
  if (run?.alternative === 'PAPER') return 'Solved with the paper’s algorithm';
  if (goal === 'FILL' || run?.alternative === 'FULLEST') return 'Solved to fill the vehicles';
  return `Solved for ${cost === null ? 'the fewest vehicles (not all have a cost)' : 'the least cost'}`;
}

/** What is known about better plans, and never more. */
export function proofOf(outcome: Outcome, currency: string): string {
  const { goal, provenOptimal, objective, bound, cost, unloadedPieces } = outcome;
  if (outcome.loadCount === 0)
    return unloadedPieces > 0 ? 'The reasons are below.' : 'The plan had no open shipments when it was solved.';
  const rival = goal === 'COST' && unloadedPieces > 0 ? 'no plan that loads as much' : 'no plan';
  if (provenOptimal) {
    if (goal === 'FILL') return 'Proven: no better plan exists.';
    return `Proven: ${rival} ${cost === null ? 'needs fewer' : 'costs less'}.`;
  }
  const searched = (outcome.origin ?? 'RUN') === 'RUN' && !outcome.run?.keepLoads;
  const unproven = searched ? 'The best plan found, not proven best' : 'It keeps every rule, and is not proven best';
  if (bound === null || (goal === 'FILL' ? bound <= objective : bound >= objective)) return `${unproven}.`;
  if (goal === 'FILL') {
    // Rounded up, so that the claim stays true.
    const points = Math.ceil((bound - objective) * 10_000 - 1e-9) / 100;
    return `${unproven}: a better one could fill the fleet by at most ${decimal(Math.max(points, 0.01))} percentage points more.`;
  }
  const floor =
    cost === null
      ? `needs fewer than ${Math.ceil(bound - 1e-9)}`
      : `costs less than ${money(Math.floor(bound), currency)}`;
  return `${unproven}: ${rival} ${floor}.`;
}
