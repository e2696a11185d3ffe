import { FIELDS } from '../fields/catalogue.ts';
import type { SortedTable } from '../table/table.ts';
import type { Quantities } from './quantities.ts';

/** A list without a weight or a volume is only read if loading metres stand in, or if a person says so. */
export function askAboutMissing({ report, corrections, updates }: SortedTable, quantities: Quantities): void {
  const { headerRow } = report.reading;
  const missing = (['weightKg', 'volumeM3'] as const).filter((field) => quantities[field].length === 0);
  for (const field of missing) {
    const { heading, measure } = FIELDS[field];
    const standsIn = field === 'volumeM3' && quantities.loadingMetres.length > 0;
    const isZero = standsIn || corrections.missingAsZero?.includes(field);
    if (updates) {
      report.gaps[isZero ? 'zeroed' : 'lacking'].push(field);
      // An offer, and no error: only a row that matches no shipment is a bad one.
      if (!isZero && missing.length === 1)
        report.reading.questions.push({
          id: `missingQuantity:${field}`,
          kind: 'missingQuantity',
          letters: [],
          message: `New shipments need a ${measure}, and no column gives it. Say which column does, skip them, or plan without it.`,
          answers: [{ label: `Count their ${measure} as 0`, correction: { missingAsZero: [field] } }],
        });
    } else if (isZero)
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
