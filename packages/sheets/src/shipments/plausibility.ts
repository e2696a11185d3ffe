import { FIELDS } from '../fields/catalogue.ts';
import { UNITS } from '../fields/units.ts';
import { isCanonical } from '../headings/meaning.ts';
import type { SheetShipment } from '../reading.ts';
import { columnsOfSizes, type SideSource } from '../table/sizes.ts';
import { type Column, median, type SortedTable, sampleOf } from '../table/table.ts';
import { askForUnit } from '../table/take-column.ts';
import { figure } from '../wording.ts';
import { DENSITY } from './cross-check.ts';
import type { Quantities } from './quantities.ts';

/** Lighter than this, and it is tonnes taken for kilograms, or litres for cubic metres. */
const LEAST_DENSITY = 2;

/** A list without a weight or a volume is only read if loading metres stand in, or if a person says so. */
export function askAboutMissing({ report, corrections }: SortedTable, quantities: Quantities): void {
  const { headerRow } = report.reading;
  const missing = (['weightKg', 'volumeM3'] as const).filter((field) => quantities[field].length === 0);
  for (const field of missing) {
    const { heading, measure } = FIELDS[field];
    const standsIn = field === 'volumeM3' && quantities.loadingMetres.length > 0;
    if (standsIn || corrections.missingAsZero?.includes(field))
      report.warn(
        `The sheet gives no ${measure}, so it counts as 0, and no vehicle's ${measure} limit is checked.`,
        headerRow,
      );
    else if (missing.length === 2 && quantities.loadingMetres.length === 0)
      report.fail(`A column "${heading}" is missing. Add it, or say which column holds the ${measure}.`, headerRow);
    else
      report.ask('missingQuantity', [], {
        topic: field,
        row: headerRow,
        message: `A column "${heading}" is missing. Say which column holds the ${measure}, or plan without it.`,
        answers: [{ label: `Count every ${measure} as 0`, correction: { missingAsZero: [field] } }],
      });
  }
}

/** Turns an assumed unit into a question if it makes freight that cannot be. A stated one gets a warning. */
export function checkDensity(
  table: SortedTable,
  shipments: SheetShipment[],
  quantities: Quantities,
  sizes: SideSource[],
): void {
  const [[weight], [volume]] = [quantities.weightKg, quantities.volumeM3];
  const densities = sampleOf(shipments).flatMap(({ weightKg, volumeM3 }) =>
    weightKg && volumeM3 ? weightKg / volumeM3 : [],
  );
  const density = median(densities);
  if (!density || (density >= LEAST_DENSITY && density <= DENSITY.possible[1])) return;
  const groups = [[weight.column], volume.isBox ? columnsOfSizes(sizes) : [volume.column]];
  const isAssumed = ({ shown, unitFrom }: Column): boolean => shown.unitAssumed && unitFrom === 'assumption';
  const doubted = groups.map((columns) => columns.filter(isAssumed)).filter(({ length }) => length > 0);
  const amount = `${figure(Number(density.toPrecision(3)))} kg for each m³`;
  for (const columns of doubted) {
    const [{ name, unit = 'kg' }] = columns;
    const { warnings } = table.report.reading;
    table.report.reading.warnings = warnings.filter(
      ({ message }) => !columns.some((column) => message.startsWith(`${column.name} names no unit`)),
    );
    askForUnit(
      table,
      columns,
      `The unit or meaning of ${name} is not clear: in ${UNITS[unit].label}, the goods would weigh ${amount}. Which unit is it in?`,
    );
  }
  const isOwn = isCanonical(weight.column.heading, 'weightKg') && isCanonical(volume.column.heading, 'volumeM3');
  if (doubted.length === 0 && !isOwn)
    table.report.warn(`The goods weigh ${amount}, which is unlikely. Check the units, and what is for one piece.`);
}
