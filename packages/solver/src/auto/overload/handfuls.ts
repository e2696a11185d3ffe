import type { Item, Stowage } from '../../compile/model.ts';
import type { Random } from '../../search/random.ts';

/** Some of a load, as pairs of a position in it and a number of copies. */
export type Handful = number[];

type Cargo = Pick<Stowage, 'items' | 'copies'>;

const MOST_SINGLES = 48;
const MOST_HANDFULS = 96;

/**
 * What may leave a load in one exchange: nothing, one lot, two lots, or all that goes to one destination.
 * A large load gives a sample, and then `isSample` says that another call would give others.
 */
export function drawHandfuls(cargo: Cargo, all: Item[], random: Random): { handfuls: Handful[]; isSample: boolean } {
  const { items, copies } = cargo;
  const singles: Handful[] = [];
  let isSample = items.length > MOST_SINGLES;
  for (let drawn = 0; drawn < Math.min(items.length, MOST_SINGLES); drawn++) {
    const at = items.length > MOST_SINGLES ? random.below(items.length) : drawn;
    singles.push([at, 1]);
    if (copies[at] > 1) singles.push([at, copies[at]]);
    // Small and large amounts are equally likely to be the right one, so the draw is even over their logarithms.
    if (copies[at] > 2) singles.push([at, Math.max(2, Math.floor(copies[at] ** random.next()))]);
    isSample ||= copies[at] > 3;
  }
  const handfuls: Handful[] = [[], ...singles];
  const addPair = (first: Handful, second: Handful): void => {
    if (first[0] !== second[0]) handfuls.push([first[0], first[1], second[0], second[1]]);
  };
  const room = Math.max(MOST_HANDFULS - handfuls.length, MOST_HANDFULS / 4);
  if ((singles.length * (singles.length - 1)) / 2 <= room) {
    for (let first = 1; first < singles.length; first++)
      for (let second = 0; second < first; second++) addPair(singles[first], singles[second]);
  } else {
    isSample = true;
    for (let drawn = 0; drawn < room; drawn++) addPair(random.pick(singles), random.pick(singles));
  }
  return { handfuls: handfuls.concat(byDestination(cargo, all)), isSample };
}

function byDestination({ items, copies }: Cargo, all: Item[]): Handful[] {
  let stops: Map<number, Handful> | undefined;
  for (let at = 0; at < items.length; at++)
    for (const destination of all[items[at]].destinations) {
      stops ??= new Map();
      const handful = stops.get(destination) ?? [];
      stops.set(destination, handful);
      handful.push(at, copies[at]);
    }
  return stops ? [...stops.values()].filter(({ length }) => length > 4).slice(0, MOST_SINGLES) : [];
}
