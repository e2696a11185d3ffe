import { dispatchedOf, type ListedLoad, type LoadedLine } from '../version/loading-list.ts';
import { CARGO_COLUMNS, cargoCells } from './cargo-cells.ts';
import { counted, type Figures } from './figures.ts';
import { Grid } from './grid.ts';
import { gap, keptTogether, type Strip } from './paginate.ts';
import { BODY, MARGIN, type Paper, paragraph, rule, SMALL, STRONG } from './paper.ts';

const BLANKS = [
  ['Registration or container number', 'Seal number', 'Date and time'],
  ['Loaded by: name and signature', 'Checked by: name and signature', 'Driver: name and signature'],
];
const BLANK_GAP = 18;

/** `restOf` says where the other pieces of a split line are. */
export function vehicleStrips(
  paper: Paper,
  figures: Figures,
  load: ListedLoad,
  lines: LoadedLine[],
  restOf: (line: LoadedLine) => string | undefined,
): Strip[] {
  const grid = new Grid(paper, [{ heading: '', width: 12 }, ...CARGO_COLUMNS, ...figures.columns]);
  const rows = lines.map((line, index) => {
    const short = line.shortPieces > 0 && `${counted(line.shortPieces, 'piece')} did not leave`;
    const ruleWeight = index === lines.length - 1 ? 0.8 : undefined;
    return grid.row(
      [
        'tick box',
        ...cargoCells(line, line.change ? `CHECK BEFORE LOADING. ${line.change}` : short, restOf(line)),
        ...figures.cells(line, BODY),
      ],
      ruleWeight,
    );
  });
  const dispatched = dispatchedOf(lines);
  const shipments = counted(lines.length, 'shipment');
  return [
    ...grid.headings,
    ...rows.slice(0, -1).flat(),
    // Nobody signs a page that has no cargo on it.
    ...keptTogether([
      ...(rows.at(-1) ?? []),
      ...grid.row([[], [['Total', STRONG]], [[shipments, STRONG]], [], ...figures.cells(load, STRONG)], 0.8),
      ...(dispatched
        ? grid.row([[], [['Dispatched', STRONG]], [], [], ...figures.cells(dispatched, STRONG)], 0.8)
        : []),
      gap(6),
      ...paragraph(paper, figures.fills(load), BODY),
      ...BLANKS.map((labels) => blanks(paper, labels)),
    ]),
  ];
}

function blanks(paper: Paper, labels: string[]): Strip {
  const pitch = (paper.width + BLANK_GAP) / labels.length;
  return {
    height: 46,
    draw(top: number): void {
      for (const [index, label] of labels.entries()) {
        rule(paper, top + 34, 0.5, index * pitch, pitch - BLANK_GAP);
        paper.type.draw(label, MARGIN + index * pitch, top + 44, SMALL);
      }
    },
  };
}
