import { LONGEST_CELL, type TableCell, type TableColumn, type TableFormat } from './table.ts';
import { converted, MEASURES, type Measure } from './version/measures.ts';
import { writeTable } from './write-table.ts';

interface HistoryTeam {
  unitSystem: keyof typeof MEASURES;
  currency: string;
}

type Cargo = Record<Measure['key'], number | { toString(): string }>;
type Figures = Cargo &
  Record<'weightUtilisation' | 'volumeUtilisation' | 'maxWeightKg' | 'maxVolumeM3', number> &
  Record<'floorUtilisation' | 'cost' | 'costPerTonne', number | null>;
type Departure = { departureDate: Date; planName: string; versionNumber: number };

type HistoryRow = Figures & { label: string; from: string; to: string; loadCount: number };
type CarriedLoad = Figures &
  Departure & { vehicleName: string; unit: number; plannerName: string; destinations: string[] };
type LeftLine = Cargo &
  Departure & { reference: string; pieces: number; reason: string } & Record<
    'description' | 'customer' | 'destination',
    string | null
  >;

type Column<Row> = TableColumn & { cell(row: Row): TableCell };

const SHORT_TON_IN_TONNES = 0.90718474;

const column = <Row>(heading: string, cell: (row: Row) => TableCell, numberFormat?: string): Column<Row> => ({
  heading,
  cell,
  numberFormat,
});

export function writeHistory(
  team: HistoryTeam,
  grouping: string,
  rows: HistoryRow[],
  format: TableFormat,
): Promise<Uint8Array> {
  return write<HistoryRow>('History', [rows], format, [
    column(grouping[0] + grouping.slice(1).toLowerCase().replace('_', ' '), ({ label }) => label),
    column('From', ({ from }) => new Date(from)),
    column('To', ({ to }) => new Date(to)),
    column('Loads', ({ loadCount }) => loadCount),
    ...figureColumns(team, format),
  ]);
}

export function writeCarriedLoads(
  team: HistoryTeam,
  pages: AsyncIterable<CarriedLoad[]>,
  format: TableFormat,
): Promise<Uint8Array> {
  return write<CarriedLoad>('Loads', pages, format, [
    ...DEPARTURE_COLUMNS,
    column('Vehicle', ({ vehicleName }) => vehicleName),
    column('Unit', ({ unit }) => unit),
    column('Planner', ({ plannerName }) => plannerName),
    column('Destinations', ({ destinations }) => {
      const all = destinations.join('; ');
      return all.length > LONGEST_CELL ? `${destinations.length} destinations` : all;
    }),
    ...figureColumns(team, format),
  ]);
}

export function writeLeftBehind(
  team: HistoryTeam,
  pages: AsyncIterable<LeftLine[]>,
  format: TableFormat,
): Promise<Uint8Array> {
  return write<LeftLine>('Left behind', pages, format, [
    ...DEPARTURE_COLUMNS,
    column('Reference', ({ reference }) => reference),
    column('Description', ({ description }) => description),
    column('Customer', ({ customer }) => customer),
    column('Destination', ({ destination }) => destination),
    column('Reason', ({ reason }) => reason),
    column('Pieces', ({ pieces }) => pieces),
    ...MEASURES[systemOf(team, format)].map(cargoColumn),
  ]);
}

const DEPARTURE_COLUMNS: Column<Departure>[] = [
  column('Departure', ({ departureDate }) => departureDate),
  column('Plan', ({ planName }) => planName),
  column('Version', ({ versionNumber }) => versionNumber),
];

/** A workbook is for people, and a CSV file for other systems. */
const systemOf = ({ unitSystem }: HistoryTeam, format: TableFormat): HistoryTeam['unitSystem'] =>
  format === 'csv' ? 'METRIC' : unitSystem;

const cargoColumn = (measure: Measure): Column<Cargo> =>
  column(`${measure.name} (${measure.symbol})`, (row) => converted(Number(row[measure.key]), measure));

function figureColumns(team: HistoryTeam, format: TableFormat): Column<Figures>[] {
  const system = systemOf(team, format);
  const [weight, volume] = MEASURES[system];
  const [ton, tonnes] = system === 'US' ? ['short ton', SHORT_TON_IN_TONNES] : ['tonne', 1];
  // A workbook would show 99.96% as 100.0%.
  const fill = (heading: string, key: `${'weight' | 'volume' | 'floor'}Utilisation`): Column<Figures> =>
    column(
      heading,
      ({ [key]: value }) =>
        value && Number((format === 'xlsx' && value < 1 ? Math.min(value, 0.999) : value).toFixed(9)),
      '0.0%',
    );
  return [
    fill('Weight utilisation', 'weightUtilisation'),
    fill('Volume utilisation', 'volumeUtilisation'),
    fill('Floor utilisation', 'floorUtilisation'),
    ...MEASURES[system].map(cargoColumn),
    column(`Rated payload (${weight.symbol})`, ({ maxWeightKg }) => converted(maxWeightKg, weight)),
    column(`Rated volume (${volume.symbol})`, ({ maxVolumeM3 }) => converted(maxVolumeM3, volume)),
    column(`Cost (${team.currency})`, ({ cost }) => cost, '#,##0.00'),
    column(
      `Cost per ${ton} (${team.currency})`,
      ({ costPerTonne }) => costPerTonne && Number((costPerTonne * tonnes).toFixed(4)),
      '#,##0.00',
    ),
  ];
}

function write<Row>(
  name: string,
  rows: Iterable<Row[]> | AsyncIterable<Row[]>,
  format: TableFormat,
  columns: Column<Row>[],
): Promise<Uint8Array> {
  async function* pages(): AsyncGenerator<TableCell[][]> {
    for await (const page of rows) yield page.map((row) => columns.map(({ cell }) => cell(row)));
  }
  return writeTable({ name, columns: columns.map(({ cell: _, ...plain }) => plain), pages: pages() }, format);
}
