import type { SheetColumn, SheetIssue, SheetReading, VehicleReading } from '@loadwright/sheets';
import { counted, figure } from '../terminal/figures.ts';
import { paragraphs, type TableColumn, table } from '../terminal/table.ts';
import { SHIPMENT_COLUMNS, VEHICLE_COLUMNS } from './entry-tables.ts';
import type { Flagged, FlaggedQuestion } from './flags-of-answers.ts';

type Reading = Flagged<SheetReading> | Flagged<VehicleReading>;

const COLUMNS: TableColumn<SheetColumn>[] = [
  { title: 'Column', cell: ({ letter }) => letter },
  { title: 'Heading', cell: ({ heading }) => heading },
  { title: 'Read as', cell: ({ field }) => (field ? inWords(field) : '-') },
  { title: 'Unit', cell: ({ unit, unitAssumed }) => (unit ? `${unit}${unitAssumed ? ' (assumed)' : ''}` : '') },
  { title: 'Per', cell: ({ basis }) => basis ?? '' },
  { title: 'Note', cell: noteOn },
];

/** The entries come first, so that the rest is still on the screen after a long list. */
export function describeReading(reading: Reading): string[] {
  const { warnings, questions, columns } = reading;
  const errors = reading.errors.filter(({ question }) => !question);
  const asked = reading.errors.length - errors.length;
  const tasks = [
    asked > 0 && `answer ${counted(asked, 'question')}`,
    errors.length > 0 && `mend ${counted(errors.length, 'error')}`,
  ]
    .filter(Boolean)
    .join(' and ');
  return paragraphs(
    'shipments' in reading ? table(SHIPMENT_COLUMNS, reading.shipments) : table(VEHICLE_COLUMNS, reading.vehicles),
    sourceOf(reading),
    table(COLUMNS, columns),
    warnings.map((warning) => issueLine('Warning', warning)),
    errors.map((error) => issueLine('Error', error)),
    ...questions.map(describeQuestion),
    [`${totalsOf(reading)}${tasks && ` ${tasks[0].toUpperCase()}${tasks.slice(1)} before planning with this sheet.`}`],
  );
}

/** `maxWeightKg` as "max weight". */
function inWords(field: string): string {
  return field === 'id'
    ? 'reference'
    : field
        .replace(/(Kg|M3|M)$/, '')
        .replace(/[A-Z]/g, ' $&')
        .toLowerCase();
}

function noteOn({ note, basisReason, decimalMark, dateOrder }: SheetColumn): string {
  const order = dateOrder && (dateOrder === 'dayFirst' ? 'Day first.' : 'Month first.');
  return [note, basisReason, decimalMark === ',' && 'Decimal comma.', order].filter(Boolean).join(' ');
}

function sourceOf({ format, encoding, sheet, sheets, headerRow }: Reading): string[] {
  const others = sheets.filter(({ name }) => name !== sheet).map(({ name }) => `"${name}"`);
  const facts = [
    format?.toUpperCase(),
    encoding,
    sheet !== null && `sheet "${sheet}"`,
    headerRow && `headings in row ${headerRow}`,
  ];
  return format
    ? [`Read as ${facts.filter(Boolean).join(', ')}.${others.length > 0 ? ` Other sheets: ${others.join(', ')}.` : ''}`]
    : [];
}

function describeQuestion({ message, answers }: FlaggedQuestion): string[] {
  const width = Math.max(...answers.map(({ flags }) => flags.length));
  return [`Question: ${message}`, ...answers.map(({ flags, label }) => `  ${flags.padEnd(width)}  ${label}`)];
}

function totalsOf(reading: Reading): string {
  if ('vehicles' in reading) return `${counted(reading.vehicles.length, 'vehicle')} read.`;
  const { shipments, pieces, weightKg, volumeM3, loadingMetres } = reading.totals;
  const totals = [
    `${figure(weightKg)} kg`,
    `${figure(volumeM3)} m³`,
    loadingMetres > 0 && `${figure(loadingMetres)} loading metres`,
    pieces > shipments && counted(pieces, 'piece'),
  ];
  return `${counted(shipments, 'shipment')} read${shipments > 0 ? `: ${totals.filter(Boolean).join(', ')}` : ''}.`;
}

/** `row 4, weight_kg`. Empty for the file as a whole. */
export function placeOf({ row, column }: SheetIssue): string {
  return [row && `row ${row}`, column].filter(Boolean).join(', ');
}

export function issueLine(kind: 'Warning' | 'Error', issue: SheetIssue): string {
  const place = placeOf(issue);
  return `${kind}${place && ` in ${place}`}: ${issue.message}`;
}
