import { append } from '../append.ts';
import type { Shipment } from '../problem/schema.ts';
import { Company, clashCause, type Incompatibilities } from './company.ts';
import { amountsOf, type Capacity, destinationsOf, MEASURES } from './measures.ts';
import type { Cargo } from './read-loads.ts';
import { type Block, type Explanation, takesWhenEmpty } from './refusal.ts';
import { indexRoom, type RoomIndex, someWithRoom } from './room-index.ts';
import { counted, figure, unitName } from './wording.ts';

interface Kind {
  capacity: Capacity;
  hasIdleUnit: boolean;
  room?: RoomIndex;
}

/** Where a plan still has room, and what keeps a shipment from using it. */
export class Vacancies {
  private readonly kinds: Kind[];
  private readonly incompatibilities: Incompatibilities;
  private readonly aboard = new Map<Cargo, { company: Company; destinations: Set<string> }>();

  constructor(fleet: Capacity[], cargoes: Cargo[], incompatibilities: Incompatibilities) {
    const inUse = new Map<Capacity, Cargo[]>();
    for (const cargo of cargoes) append(inUse, cargo.capacity, cargo);
    this.incompatibilities = incompatibilities;
    this.kinds = fleet.map((capacity) => {
      const units = inUse.get(capacity);
      const hasIdleUnit = (units?.length ?? 0) < (capacity.vehicle.count ?? Infinity);
      return { capacity, hasIdleUnit, room: units && indexRoom(units) };
    });
  }

  /** For a line that some empty vehicle takes. It asks at most `patience` units of a kind that have room. */
  explain(block: Block, leftPieces: number, patience: number): Explanation {
    const [{ shipment }] = block.lots;
    let barred: (() => Explanation) | undefined;
    let underMinimum: Explanation | undefined;
    for (const { capacity, hasIdleUnit, room } of this.kinds) {
      if (!takesWhenEmpty(capacity, block)) continue;
      let open: Cargo | undefined;
      let asked = 0;
      if (room)
        someWithRoom(room, block.amounts, ({ cargo }) => {
          const obstacle = this.obstacle(cargo, shipment);
          if (!obstacle) open = cargo;
          barred ??= obstacle;
          return !obstacle || ++asked >= patience;
        });
      if (open) return notPlaced(unitName(open), block);
      if (!hasIdleUnit) continue;
      const shortfall = minimumShortfall(shipment, leftPieces, capacity);
      if (!shortfall) return notPlaced(`an unused ${capacity.vehicle.id}`, block);
      underMinimum ??= shortfall;
    }
    return barred?.() ?? underMinimum ?? noRoom(block);
  }

  /** The sentence is put off, because most obstacles are never reported. */
  private obstacle(cargo: Cargo, shipment: Shipment): (() => Explanation) | undefined {
    const { company, destinations } = this.aboardOf(cargo);
    const clash = company.clashWith(shipment);
    if (clash)
      return () => ({
        reason: 'CONFLICT',
        message: `${unitName(cargo)} has room, but carries "${clash.other}", which it must not travel with${clashCause(clash)}.`,
      });
    const { destination } = shipment;
    const limit = cargo.capacity.vehicle.maxDestinations ?? Infinity;
    if (destination === undefined || destinations.size < limit || destinations.has(destination)) return undefined;
    return () => ({
      reason: 'DESTINATIONS',
      message: `${unitName(cargo)} has room, but "${destination}" would go over its limit of ${counted(limit, 'destination')}.`,
    });
  }

  private aboardOf(cargo: Cargo): { company: Company; destinations: Set<string> } {
    let aboard = this.aboard.get(cargo);
    if (!aboard) {
      aboard = { company: new Company(this.incompatibilities), destinations: destinationsOf(cargo.lots) };
      for (const { shipment } of cargo.lots) aboard.company.add(shipment);
      this.aboard.set(cargo, aboard);
    }
    return aboard;
  }
}

/** The minimum that an unused unit misses with as much of the line as it holds. */
function minimumShortfall(shipment: Shipment, leftPieces: number, capacity: Capacity): Explanation | undefined {
  const { usable, minimum, vehicle } = capacity;
  if (minimum.weight === 0 && minimum.volume === 0) return undefined;
  let most = shipment.splittable ? 1 : shipment.pieces;
  for (let tooMany = leftPieces + 1; tooMany - most > 1; ) {
    const pieces = Math.floor((most + tooMany) / 2);
    const amounts = amountsOf([{ shipment, pieces }]);
    if (MEASURES.every((measure) => amounts[measure].compare(usable[measure]) <= 0)) most = pieces;
    else tooMany = pieces;
  }
  const amounts = amountsOf([{ shipment, pieces: most }]);
  const missed = MEASURES.find((measure) => amounts[measure].compare(minimum[measure]) < 0);
  if (!missed) return undefined;
  const brought = figure(missed, Math.floor(amounts[missed].value));
  return {
    reason: 'MINIMUM_LOAD',
    message: `An unused ${vehicle.id} has room, but only goes with at least ${figure(missed, minimum[missed])}, and this brings ${brought}.`,
  };
}

function notPlaced(unit: string, { subject }: Block): Explanation {
  return { reason: 'NOT_PLACED', message: `${subject} would fit on ${unit}, but this plan does not place it.` };
}

function noRoom({ amounts, subject }: Block): Explanation {
  const needs = MEASURES.filter((measure) => amounts[measure].value > 0).map((measure) =>
    figure(measure, Math.ceil(amounts[measure].value)),
  );
  return {
    reason: 'NO_ROOM',
    message: `${subject} needs ${needs.join(' and ') || 'a place'}, and no suitable vehicle has that much room left.`,
  };
}
