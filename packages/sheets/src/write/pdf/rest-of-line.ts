import { type LoadedLine, type LoadingList, nameOf } from '../version/loading-list.ts';
import { whole } from './figures.ts';

const MOST_PLACES = 3;

/** Says where the other pieces of a split line are: "The rest: 2 on Truck #2, 1 left behind". */
export function restOfLine({ loads, lines, left }: LoadingList): (line: LoadedLine) => string | undefined {
  const names = new Map(loads.map((load) => [load.id, nameOf(load)]));
  const places = new Map<string, { loadId?: string; text: string }[]>();
  const add = (shipment: string, place: { loadId?: string; text: string }): unknown =>
    places.get(shipment)?.push(place) ?? places.set(shipment, [place]);
  for (const { shipment, loadId, pieces } of lines)
    add(shipment, { loadId, text: `${whole(pieces)} on ${names.get(loadId)}` });
  for (const { shipment, pieces } of left) add(shipment, { text: `${whole(pieces)} left behind` });
  return ({ shipment, loadId, pieces, allPieces }) => {
    const all = places.get(shipment) ?? [];
    if (pieces === allPieces || all.length < 2) return undefined;
    const shown = all
      .slice(0, MOST_PLACES + 1)
      .filter((place) => place.loadId !== loadId)
      .slice(0, MOST_PLACES);
    const more = all.length - 1 - shown.length;
    return `The rest: ${shown.map(({ text }) => text).join(', ')}${more > 0 ? ', and elsewhere' : ''}`;
  };
}
