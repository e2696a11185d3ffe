import { UNITS } from '../fields/units.ts';
import { isCanonical } from '../headings/meaning.ts';
import type { SheetShipment } from '../reading.ts';
import { columnsOfSizes, type SideSource } from '../table/sizes.ts';
import { type Column, median, type SortedTable, sampleOf } from '../table/table.ts';
import { askForUnit, isAssumed } from '../table/take-column.ts';
import { figure } from '../wording.ts';
import { DENSITY, isWithin } from './likelihood.ts';
import type { Quantities } from './quantities.ts';

/** Lighter than this, and it is tonnes taken for kilograms, or litres for cubic metres. */
const LEAST_DENSITY = 2;

const LEAST_KG_PER_LOADING_METRE = 10;
/** Beyond these, one row has lost a decimal mark or is in another unit. */
const DENSITY_OF_A_ROW: [number, number] = [LEAST_DENSITY, 25_000];

const inWords = (density: number): string => `${figure(Number(density.toPrecision(3)))} kg for each m³`;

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
  if (!density) {
    if (weight) checkWeightOnFloor(table, shipments, weight.column);
    return;
  }
  const isOwn = isCanonical(weight.column.heading, 'weightKg') && isCanonical(volume.column.heading, 'volumeM3');
  if (isWithin(density, [LEAST_DENSITY, DENSITY.possible[1]])) {
    if (!isOwn) warnOfOddRows(table, shipments);
    return;
  }
  const groups = [[weight.column], volume.isBox ? columnsOfSizes(sizes) : [volume.column]];
  const doubted = groups.map((columns) => columns.filter(isAssumed)).filter(({ length }) => length > 0);
  const amount = inWords(density);
  for (const columns of doubted) {
    const [{ name, unit = 'kg' }] = columns;
    askForUnit(
      table,
      columns,
      `The unit or meaning of ${name} is not clear: in ${UNITS[unit].label}, the goods would weigh ${amount}. Which unit is it in?`,
    );
  }
  if (doubted.length === 0 && !isOwn)
    table.report.warn(`The goods weigh ${amount}, which is unlikely. Check the units, and what is for one piece.`);
}

function checkWeightOnFloor(table: SortedTable, shipments: SheetShipment[], weight: Column): void {
  const load = median(
    sampleOf(shipments).flatMap(({ weightKg, loadingMetres }) =>
      weightKg && loadingMetres ? weightKg / loadingMetres : [],
    ),
  );
  if (isAssumed(weight) && load && load < LEAST_KG_PER_LOADING_METRE)
    askForUnit(
      table,
      [weight],
      `The unit of ${weight.name} is not clear: the goods would weigh next to nothing for their loading metres. Which unit is it in?`,
    );
}

function warnOfOddRows({ report }: SortedTable, shipments: SheetShipment[]): void {
  for (const { weightKg, volumeM3, metadata } of shipments)
    if (weightKg && volumeM3 && !isWithin(weightKg / volumeM3, DENSITY_OF_A_ROW))
      report.warnOfRow(
        'have an unlikely weight for their volume',
        `This row weighs ${inWords(weightKg / volumeM3)}, which is unlikely. Check its weight and volume.`,
        metadata.row,
      );
}
