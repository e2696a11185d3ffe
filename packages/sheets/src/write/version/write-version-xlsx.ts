import { inPages, type Table, type TableCell, type TableColumn } from '../table.ts';
import { writeXlsx } from '../write-xlsx.ts';
import type { Amounts, ListedLine, LoadingList } from './loading-list.ts';
import { converted, fillOf, type Measure, measuresOf } from './measures.ts';
import { factsOf, stampOf } from './standing.ts';

const headed = (...headings: string[]): TableColumn[] => headings.map((heading) => ({ heading }));
const amountColumns = (measures: Measure[]): TableColumn[] =>
  headed('Pieces', ...measures.map(({ name, symbol }) => `${name} (${symbol})`));
const amountCells = (amounts: Amounts, measures: Measure[]): TableCell[] => [
  amounts.pieces,
  ...measures.map((measure) => converted(amounts[measure.key], measure)),
];

/** For people: in the team's units. No sheet has a total row, so each can be sorted, filtered and pivoted. */
export function writeVersionXlsx(list: LoadingList): Promise<Uint8Array> {
  const measures = measuresOf(list);
  const cargoColumns = [
    ...headed('Reference', 'Description', 'Customer', 'Destination'),
    ...amountColumns(measures),
    ...headed('Categories', 'Required features'),
  ];
  const cargoCells = (line: ListedLine): TableCell[] => [
    ...[line.reference, line.description, line.customer, line.destination],
    ...amountCells(line, measures),
    ...[line.categories, line.requires].map((names) => names.join(', ')),
  ];
  const places = new Map(list.loads.map(({ id, vehicle, unit }) => [id, [vehicle, unit]]));
  const dispatched = list.state === 'DISPATCHED';
  const changed = list.lines.some(({ change }) => change) ? [{ heading: 'Changed since', width: 60 }] : [];
  const remarks = dispatched ? headed('Pieces that did not leave') : changed;
  return writeXlsx([
    {
      name: stampOf(list) === 'DRAFT' ? 'Loading list (DRAFT)' : 'Loading list',
      columns: [...headed('Vehicle', 'Unit'), ...cargoColumns, ...remarks],
      pages: inPages(list.lines, (line) => [
        ...(places.get(line.loadId) ?? []),
        ...cargoCells(line),
        dispatched ? line.shortPieces : (line.change ?? null),
      ]),
    },
    vehiclesSheet(list, measures),
    {
      name: 'Left behind',
      columns: [...cargoColumns, { heading: 'Why', width: 80 }],
      pages: inPages(list.left, (line) => [...cargoCells(line), line.message]),
    },
    {
      name: 'Version',
      columns: [{ heading: 'Item' }, { heading: 'Details', width: 100 }],
      pages: inPages(factsOf(list), (fact) => fact),
    },
  ]);
}

function vehiclesSheet({ loads, team }: LoadingList, measures: Measure[]): Table {
  return {
    name: 'Vehicles',
    columns: [
      ...headed('Vehicle', 'Unit'),
      ...amountColumns(measures),
      ...measures.flatMap(({ name, symbol }) => [
        { heading: `Maximum ${name.toLowerCase()} (${symbol})` },
        { heading: `Full by ${name.toLowerCase()}`, numberFormat: '0.0%' },
      ]),
      ...headed(`Cost (${team.currency})`),
    ],
    pages: inPages(loads, (load) => [
      load.vehicle,
      load.unit,
      ...amountCells(load, measures),
      ...measures.flatMap((measure) => {
        const rated = load[measure.capacity];
        return [rated && converted(rated, measure), fillOf(load, measure)];
      }),
      load.cost,
    ]),
  };
}
