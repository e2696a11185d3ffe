import { exceededDimension } from '../bounds/overdemand.ts';
import type { Item, Model, Size } from '../compile/model.ts';
import { fitsInside, missingFeatures } from '../plan/measures.ts';
import type { Infeasibility, Reason } from '../plan/plan.ts';
import { named } from '../plan/wording.ts';

const LIMIT_NAMES: Record<keyof Size, string> = { weight: 'payload', volume: 'volume', floor: 'floor length' };

const OBSTACLES = {
  MINIMUM_LOAD: 'some vehicle would stay under its minimum load',
  CONFLICT: 'there are too few vehicles to keep apart the shipments that must not travel together',
  DESTINATIONS: 'some vehicle would have more destinations than it may',
  NO_FEATURE: 'the vehicles with the features that they require have too little room',
  TOO_LONG: 'the vehicles that are large enough inside have too little room',
  NO_ROOM: 'no way of dividing them among the vehicles keeps within their limits',
} satisfies Partial<Record<Reason, string>>;

export type Obstacle = keyof typeof OBSTACLES;

/** A dimension in which the mandatory items together exceed the whole fleet. */
export function exceededTotal({ items, kinds }: Model): keyof Size | undefined {
  const mandatory = items.filter(({ mustLoad }) => mustLoad);
  return exceededDimension(mandatory, kinds, 1);
}

/** The features whose lack keeps a mandatory line off a vehicle that is large enough inside. */
export function scarceFeatures({ items, kinds, problem }: Model): string[] {
  const features = new Set<string>();
  const vehicles = [...new Set(kinds.map(({ vehicle }) => problem.vehicles[vehicle]))];
  for (const line of mandatoryLines(items).map((index) => problem.shipments[index]))
    if (line.requires.length > 0)
      for (const vehicle of vehicles)
        if (fitsInside(line, vehicle)) for (const feature of missingFeatures(line, vehicle)) features.add(feature);
  return [...features];
}

function mandatoryLines(items: Item[]): number[] {
  return items.flatMap(({ mustLoad, sources }) => (mustLoad ? sources.flatMap((source) => source.lines) : []));
}

/** For a model that is proven to have no packing. It names the mandatory and the pinned shipments. */
export function explainInfeasibility(model: Model, obstacle?: Obstacle): Infeasibility {
  const lines = new Set([
    ...mandatoryLines(model.items),
    ...model.kinds.flatMap(({ pinned }) => [...(pinned?.pieces.keys() ?? [])]),
  ]);
  const shipments = [...lines].sort((a, b) => a - b).map((line) => model.problem.shipments[line].id);
  const total = exceededTotal(model);
  const why = total
    ? `together they need more ${LIMIT_NAMES[total]} than the vehicles can give them`
    : obstacle
      ? OBSTACLES[obstacle]
      : 'no way of dividing them among the vehicles keeps every rule';
  const detail = !total && obstacle === 'NO_FEATURE' ? ` (${named(scarceFeatures(model))})` : '';
  return {
    reason: total ? 'NO_ROOM' : (obstacle ?? 'NO_ROOM'),
    shipments,
    message: `${named(shipments)} must be loaded, but ${why}${detail}.`,
  };
}
