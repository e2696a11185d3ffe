import { keptTogether, type Strip } from './paginate.ts';
import { GREY, MARGIN, type Paper, rule } from './paper.ts';
import type { Style } from './typesetter.ts';

export interface GridColumn {
  heading: string;
  /** In points. The others share what is left, by their `share`. */
  width?: number;
  share?: number;
  align?: 'right';
}

/** Paragraphs, of which the empty ones are left out; or a box to tick. */
export type GridCell = [text: string | null | false, style: Style][] | 'tick box';

const COLUMN_GAP = 8;
const HEADING: Style = { size: 8, bold: true, colour: GREY };
const LINE = 12;
const PADDING = 4;
const BASELINE = 9;
const BOX = 11;
const MOST_LINES_UNCUT = 20;

/** A table of strips. A very tall row is a strip for each line, so that it can go on over the page. */
export class Grid {
  readonly headings: Strip[];
  private readonly places: { left: number; width: number; align?: 'right' }[] = [];

  constructor(
    private readonly paper: Paper,
    columns: GridColumn[],
  ) {
    const sum = (key: 'width' | 'share'): number => columns.reduce((total, column) => total + (column[key] ?? 0), 0);
    const spare = paper.width - sum('width') - COLUMN_GAP * (columns.length - 1);
    let left = MARGIN;
    for (const { share = 0, width = (spare * share) / sum('share'), align } of columns) {
      this.places.push({ left, width, align });
      left += width + COLUMN_GAP;
    }
    const cells = columns.map(({ heading }): GridCell => [[heading, HEADING]]);
    this.headings = columns.some(({ heading }) => heading) ? keptTogether(this.row(cells, 0.8)) : [];
  }

  row(cells: GridCell[], ruleWeight = 0.3): Strip[] {
    const { paper, places } = this;
    const wrapped = cells.map((cell, column) =>
      (cell === 'tick box' ? [] : cell).flatMap(([text, style]) =>
        text ? paper.type.wrap(text, places[column].width, style).map((line) => ({ line, style })) : [],
      ),
    );
    const count = Math.max(1, ...wrapped.map((lines) => lines.length));
    const boxed = cells.indexOf('tick box');
    const step = count <= MOST_LINES_UNCUT ? count : 1;
    return Array.from({ length: count / step }, (_, index): Strip => {
      const [above, last] = [index === 0 ? PADDING : 0, (index + 1) * step === count];
      const height = above + step * LINE + (last ? PADDING : 0);
      return {
        height,
        keepWithNext: !last,
        carried: this.headings,
        draw(top: number): void {
          if (index === 0 && boxed >= 0)
            paper.type.document
              .rect(places[boxed].left, top + above + 0.5, BOX, BOX)
              .lineWidth(0.8)
              .stroke('black');
          for (const [column, { left, width, align }] of places.entries())
            for (const [down, { line, style }] of wrapped[column].slice(index, index + step).entries())
              paper.type.draw(line, align ? left + width : left, top + above + down * LINE + BASELINE, style, align);
          if (last) rule(paper, top + height, ruleWeight);
        },
      };
    });
  }
}
