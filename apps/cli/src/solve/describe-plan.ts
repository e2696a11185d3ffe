import type { Limit, Load, Part, Plan, Problem, StopReason, Unloaded } from '@loadwright/solver';
import { figure, percent } from '../terminal/figures.ts';
import { paragraphs, type TableColumn, table } from '../terminal/table.ts';
import { verdict } from './verdict.ts';

/** Beyond this many, the list would push the loads off the screen. */
const UNLOADED_SHOWN = 50;

const LIMIT_WORDS: Record<Limit, string> = {
  weight: 'weight',
  volume: 'volume',
  loadingMetres: 'floor',
  destinations: 'destinations',
};

const ENDINGS: Record<StopReason, string> = {
  proven: 'Proven',
  time: 'Reached the time limit',
  work: 'Reached the work limit',
  stopped: 'Stopped',
};

/** The verdict comes last, where it is still on the screen after a long table. */
export function describePlan(problem: Problem, plan: Plan): string[] {
  const totalPieces = new Map(problem.shipments.map(({ id, pieces }) => [id, pieces]));
  const partName = ({ id, pieces }: Part): string => {
    const total = totalPieces.get(id) ?? pieces;
    return pieces < total ? `${id} (${figure(pieces)} of ${figure(total)})` : id;
  };
  const loadColumns: TableColumn<Load>[] = [
    { title: 'Vehicle', cell: ({ vehicle, unit }) => `${vehicle} #${unit}` },
    rightAligned('Weight kg', (load) => figure(load.weightKg)),
    rightAligned('Full', (load) => percent(load.weightUtilisation)),
    rightAligned('Volume m³', (load) => figure(load.volumeM3)),
    rightAligned('Full', (load) => percent(load.volumeUtilisation)),
    rightAligned('Floor m', (load) => (load.loadingMetres > 0 ? figure(load.loadingMetres) : '')),
    rightAligned('Full', (load) => (load.floorUtilisation ? percent(load.floorUtilisation) : '')),
    { title: 'Tightest', cell: ({ bindingLimit }) => LIMIT_WORDS[bindingLimit] },
    { title: 'Shipments', cell: ({ shipments }) => shipments.map(partName).join(', ') },
  ];
  const unloadedColumns: TableColumn<Unloaded>[] = [
    { title: 'Left behind', cell: partName },
    { title: 'Why', cell: ({ message }) => message },
  ];
  const unloaded = plan.objective === null ? [] : plan.unloaded.toSorted((a, b) => rank(a) - rank(b));
  const hidden = unloaded.length - UNLOADED_SHOWN;
  const { stopReason, elapsedMs, algorithm, seed } = plan;
  return paragraphs(
    table(loadColumns, plan.loads),
    [
      ...table(unloadedColumns, unloaded.slice(0, UNLOADED_SHOWN)),
      ...(hidden > 0 ? [`… and ${figure(hidden)} more, which --json lists.`] : []),
    ],
    [
      verdict(problem, plan),
      `${ENDINGS[stopReason]} after ${(elapsedMs / 1000).toFixed(2)} s (${algorithm}, seed ${seed}).`,
    ],
  );
}

function rightAligned(title: string, cell: (load: Load) => string): TableColumn<Load> {
  return { title, cell, alignRight: true };
}

/** Lack of room is the reason that needs the least attention. */
function rank({ reason }: Unloaded): number {
  return reason === 'NO_ROOM' ? 1 : 0;
}
