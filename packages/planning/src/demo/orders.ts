import type { NewShipments } from '../shipments/create-shipments.ts';
import type { Chance } from './chance.ts';
import type { Lane, Region } from './lanes.ts';

export type Order = NonNullable<NewShipments['shipments']>[number];

export interface Demand {
  readyDate: string;
  dueDate: string;
  /** 1 is an ordinary day. */
  level: number;
  /** The share of orders that customers allow to be split between vehicles. */
  splitShare: number;
}

const OUTSIZE = [
  { description: 'Roof girder, 15 m', weightKg: 4200, volumeM3: 5.4, lengthM: 15, widthM: 0.6, heightM: 0.6 },
  { description: 'Press frame', weightKg: 27_500, volumeM3: 21, loadingMetres: 5 },
];

/** Makes up orders, numbered in one series. */
export class OrderBook {
  private lastNumber = 41_000;

  constructor(private readonly chance: Chance) {}

  forRegion({ lanes }: Region, demand: Demand): Order[] {
    return lanes.flatMap((lane) => {
      const length = Math.max(1, Math.round(this.chance.whole(...lane.orders) * demand.level));
      return Array.from({ length }, () => this.forLane(lane, demand));
    });
  }

  forLane(lane: Lane, { readyDate, dueDate, splitShare }: Demand): Order {
    const { chance } = this;
    const { weightKg, volumeM3, loadingMetres, ...goods } = chance.pick(lane.goods);
    const pieces = chance.whole(...lane.pallets);
    const total = (each: number): number => Number((each * pieces).toFixed(2));
    return {
      ...goods,
      reference: this.nextReference(),
      destination: lane.destination,
      pieces,
      weightKg: total(Math.round(weightKg * chance.between(0.88, 1.12))),
      volumeM3: total(Number((volumeM3 * chance.between(0.94, 1.06)).toFixed(2))),
      loadingMetres: total(loadingMetres),
      splittable: chance.happens(splitShare),
      readyDate,
      dueDate,
    };
  }

  /** Something that no vehicle of the fleet can take. */
  outsize({ lanes: [{ destination }] }: Region, { readyDate, dueDate }: Demand): Order {
    const sender = { customer: 'Anvil Row Steel', categories: ['metal'], destination, readyDate, dueDate };
    return { reference: this.nextReference(), ...sender, ...this.chance.pick(OUTSIZE) };
  }

  private nextReference(): string {
    return `SO-${++this.lastNumber}`;
  }
}
