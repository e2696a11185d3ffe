import type { Shipment } from '../problem/schema.ts';
import type { Amount } from './amount.ts';
import { clashCause, clashesAmong, type Incompatibilities } from './company.ts';
import {
  amountsOf,
  type ByMeasure,
  type Capacity,
  destinationsOf,
  fitsInside,
  type Lot,
  type Measure,
  missingFeatures,
} from './measures.ts';
import type { Reason } from './plan.ts';
import { counted, dimensions, figure, named } from './wording.ts';

export interface Explanation {
  reason: Reason;
  message: string;
}

/** The least that can be loaded at a time: one piece of a splittable line, a whole line, or a group. */
export interface Block {
  lots: Lot[];
  amounts: ByMeasure<Amount>;
  /** Opens a sentence. */
  subject: string;
}

interface Hurdle {
  reason: Reason;
  clears(block: Block, capacity: Capacity): boolean;
  /** What the block asks for. Reads on from its subject. */
  demand(block: Block): string;
  /** How `fleet`, called `vehicles`, falls short. */
  shortfall(fleet: Capacity[], vehicles: string): string;
  /** Describes the vehicles that clear it. */
  cleared: string;
}

function limitHurdle(measure: Measure, reason: Reason, verb: string, noun: string): Hurdle {
  return {
    reason,
    clears: ({ amounts }, { usable }) => amounts[measure].compare(usable[measure]) <= 0,
    demand: ({ amounts }) => `${verb} ${figure(measure, Math.ceil(amounts[measure].value))}`,
    shortfall: (fleet, vehicles) =>
      `no ${vehicles} takes more than ${figure(measure, Math.max(...fleet.map(({ usable }) => usable[measure])))}`,
    cleared: `enough ${noun}`,
  };
}

const HURDLES: Hurdle[] = [
  {
    reason: 'NO_FEATURE',
    clears: ({ lots }, { vehicle }) => lots.every(({ shipment }) => missingFeatures(shipment, vehicle).length === 0),
    demand: ({ lots }) => `needs ${named([...new Set(lots.flatMap(({ shipment }) => shipment.requires))])}`,
    shortfall: (_, vehicles) => `no ${vehicles} offers that`,
    cleared: 'the required features',
  },
  limitHurdle('weight', 'TOO_HEAVY', 'weighs', 'payload'),
  limitHurdle('volume', 'TOO_BULKY', 'takes up', 'volume'),
  {
    reason: 'TOO_LONG',
    clears: ({ lots }, { vehicle }) => lots.every(({ shipment }) => fitsInside(shipment, vehicle)),
    demand: ({ lots }) => (lots.length === 1 ? `measures ${dimensions(lots[0].shipment)}` : 'has large pieces'),
    shortfall: (_, vehicles) => `no ${vehicles} is large enough inside`,
    cleared: 'a large enough inside',
  },
  limitHurdle('loadingMetres', 'TOO_LONG', 'needs', 'floor'),
  {
    reason: 'DESTINATIONS',
    clears: ({ lots }, { vehicle }) =>
      lots.length === 1 || destinationsOf(lots).size <= (vehicle.maxDestinations ?? Infinity),
    demand: ({ lots }) => `has ${counted(destinationsOf(lots).size, 'destination')}`,
    shortfall: (_, vehicles) => `no ${vehicles} serves that many`,
    cleared: 'enough destinations',
  },
];

export function lineBlock(shipment: Shipment): Block {
  const byPiece = shipment.splittable && shipment.pieces > 1;
  const lots = [{ shipment, pieces: byPiece ? 1 : shipment.pieces }];
  return { lots, amounts: amountsOf(lots), subject: byPiece ? 'One piece' : 'It' };
}

export function takesWhenEmpty(capacity: Capacity, block: Block): boolean {
  return HURDLES.every((hurdle) => hurdle.clears(block, capacity));
}

/** Why no vehicle of a fleet of at least one takes the block even when empty; undefined when one does. */
export function refusal(block: Block, fleet: Capacity[]): Explanation | undefined {
  if (fleet.some((capacity) => takesWhenEmpty(capacity, block))) return undefined;
  // A reason that holds for the whole fleet is the plainest. Failing that, the fleet is narrowed until none is left.
  const universal = HURDLES.find((hurdle) => !fleet.some((capacity) => hurdle.clears(block, capacity)));
  const cleared: string[] = [];
  let candidates = fleet;
  for (const hurdle of universal ? [universal] : HURDLES) {
    const remaining = candidates.filter((capacity) => hurdle.clears(block, capacity));
    if (remaining.length === 0) {
      const vehicles = cleared.length > 0 ? `vehicle with ${cleared.join(' and ')}` : 'vehicle';
      return {
        reason: hurdle.reason,
        message: `${block.subject} ${hurdle.demand(block)}, and ${hurdle.shortfall(candidates, vehicles)}.`,
      };
    }
    if (remaining.length < candidates.length) cleared.push(hurdle.cleared);
    candidates = remaining;
  }
  return undefined;
}

/** Why a group can never be loaded; undefined when some empty vehicle takes it. */
export function groupRefusal(
  group: string,
  members: Shipment[],
  fleet: Capacity[],
  incompatibilities: Incompatibilities,
): Explanation | undefined {
  const subject = `Its group "${group}"`;
  const [clash] = clashesAmong(members, incompatibilities);
  if (clash)
    return {
      reason: 'GROUP',
      message: `${subject} holds "${clash.id}" and "${clash.other}", which must not share a vehicle${clashCause(clash)}.`,
    };
  const lots = members.map((shipment) => ({ shipment, pieces: shipment.pieces }));
  const refused = refusal({ lots, amounts: amountsOf(lots), subject }, fleet);
  return refused && { reason: 'GROUP', message: refused.message };
}
