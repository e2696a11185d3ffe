import type { ListedLine } from '../version/loading-list.ts';
import { whole } from './figures.ts';
import type { GridCell, GridColumn } from './grid.ts';
import { BODY, SMALL, STRONG } from './paper.ts';

export const CARGO_COLUMNS: GridColumn[] = [
  { heading: 'Reference', share: 3 },
  { heading: 'Description', share: 6 },
  { heading: 'Destination and customer', share: 4 },
];

export function cargoCells(line: ListedLine, remark: string | false, rest?: string): GridCell[] {
  const { shipment, reference, description, destination, customer, pieces, allPieces, categories, requires } = line;
  const rules = [...categories, ...requires.map((feature) => `needs ${feature}`)];
  return [
    [
      [reference, STRONG],
      [shipment.slice(reference.length).trim(), SMALL],
    ],
    [
      [description, BODY],
      [pieces < allPieces && `Split: ${whole(pieces)} of its ${whole(allPieces)} pieces`, STRONG],
      [rest ?? false, SMALL],
      [rules.join(' · '), STRONG],
      [remark, { ...SMALL, bold: true }],
    ],
    [
      [destination, BODY],
      [customer, SMALL],
    ],
  ];
}
