import {
  dispatchedOf,
  type ListedLine,
  type LoadingList,
  nameOf,
  shortfallsOf,
  totalOf,
} from '../version/loading-list.ts';
import { factsOf } from '../version/standing.ts';
import { CARGO_COLUMNS, cargoCells } from './cargo-cells.ts';
import { counted, type Figures } from './figures.ts';
import { Grid, type GridCell } from './grid.ts';
import { gap, keptTogether, type Strip } from './paginate.ts';
import { BODY, type Paper, paragraph, SMALL, STRONG } from './paper.ts';

/** The version's details, its vehicles, and what it leaves behind. */
export function overviewStrips(paper: Paper, figures: Figures, list: LoadingList): Strip[] {
  const facts = new Grid(paper, [
    { heading: '', width: 60 },
    { heading: '', share: 1 },
  ]);
  const names = new Map(list.loads.map((load) => [load.id, nameOf(load)]));
  const short = shortfallsOf(list.lines).map((line) => ({ ...line, message: `Meant for ${names.get(line.loadId)}.` }));
  return [
    ...factsOf(list).flatMap(([label, text]) => facts.row([[[label, SMALL]], [[text, BODY]]])),
    ...subheading(paper, 'Vehicles'),
    ...vehicles(paper, figures, list),
    ...(short.length > 0 ? stayed(paper, figures, 'Did not leave', short) : []),
    ...stayed(paper, figures, 'Left behind', list.left),
  ];
}

const subheading = (paper: Paper, text: string): Strip[] =>
  keptTogether([gap(18), ...paragraph(paper, text, { size: 12, bold: true })]);

function vehicles(paper: Paper, figures: Figures, { loads, lines }: LoadingList): Strip[] {
  if (loads.length === 0) return paragraph(paper, 'None: this version loads nothing.', BODY);
  const grid = new Grid(paper, [{ heading: 'Vehicle', share: 1 }, ...figures.columns]);
  const rows = loads.flatMap((load) => {
    const name: GridCell = [
      [nameOf(load), STRONG],
      [figures.fills(load), SMALL],
    ];
    return grid.row([name, ...figures.cells(load, BODY)]);
  });
  const total: GridCell = [[`Total: ${counted(loads.length, 'vehicle')}`, STRONG]];
  const dispatched = dispatchedOf(lines);
  return [
    ...grid.headings,
    ...rows,
    ...grid.row([total, ...figures.cells(totalOf(loads), STRONG)], 0.8),
    ...(dispatched ? grid.row([[['Dispatched', STRONG]], ...figures.cells(dispatched, STRONG)], 0.8) : []),
  ];
}

function stayed(paper: Paper, figures: Figures, title: string, left: (ListedLine & { message: string })[]): Strip[] {
  if (left.length === 0) return [...subheading(paper, title), ...paragraph(paper, 'Nothing.', BODY)];
  const grid = new Grid(paper, [...CARGO_COLUMNS, ...figures.columns]);
  const carried = [...paragraph(paper, `${title}, continued`, STRONG), ...grid.headings];
  const total: GridCell[] = [[['Total', STRONG]], [[counted(left.length, 'shipment'), STRONG]], []];
  const rows = [
    ...left.flatMap((line) => grid.row([...cargoCells(line, line.message), ...figures.cells(line, BODY)])),
    ...grid.row([...total, ...figures.cells(totalOf(left), STRONG)], 0.8),
  ];
  return [...subheading(paper, title), ...grid.headings, ...rows.map((strip) => ({ ...strip, carried }))];
}
