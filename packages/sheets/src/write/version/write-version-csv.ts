import { inPages, type TableCell } from '../table.ts';
import { writeCsv } from '../write-csv.ts';
import type { ListedLine, LoadingList } from './loading-list.ts';

const HEADINGS = [
  ['plan', 'departure_date', 'version', 'state', 'loaded', 'vehicle', 'unit'],
  ['reference', 'description', 'customer', 'destination', 'pieces', 'weight_kg', 'volume_m3', 'loading_metres'],
  ['pieces_not_dispatched', 'reason', 'message', 'changed_since'],
].flat();

/** For programs: a row for each line, loaded or left, with the same metric columns for every team. */
export function writeVersionCsv(list: LoadingList): Promise<Uint8Array> {
  const version = [list.planName, list.departureDate, list.number, list.state];
  const places = new Map(list.loads.map(({ id, vehicle, unit }) => [id, [vehicle, unit]]));
  function* pages(): Generator<TableCell[][]> {
    yield* inPages(list.lines, (line) => [
      ...version,
      true,
      ...(places.get(line.loadId) ?? []),
      ...cargoOf(line),
      list.state === 'DISPATCHED' ? line.shortPieces : null,
      null,
      null,
      line.change ?? null,
    ]);
    yield* inPages(list.left, (line) => [
      ...version,
      false,
      null,
      null,
      ...cargoOf(line),
      null,
      line.reason,
      line.message,
    ]);
  }
  return writeCsv({ name: 'Loading list', columns: HEADINGS.map((heading) => ({ heading })), pages: pages() });
}

function cargoOf(line: ListedLine): TableCell[] {
  const { reference, description, customer, destination, pieces, weightKg, volumeM3, loadingMetres } = line;
  return [reference, description, customer, destination, pieces, weightKg, volumeM3, loadingMetres];
}
