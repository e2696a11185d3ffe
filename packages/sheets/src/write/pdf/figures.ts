import { type Amounts, type ListedLoad, type LoadingList, shortfallsOf, totalOf } from '../version/loading-list.ts';
import { converted, fillOf, type Measure, measuresOf } from '../version/measures.ts';
import type { GridCell, GridColumn } from './grid.ts';
import { type Paper, STRONG } from './paper.ts';
import type { Style } from './typesetter.ts';

const TINIEST = '0.000001';
const WHOLE = new Intl.NumberFormat('en');
/** Not three for a weight, because a German dock reads "100.000 kg" as a hundred tonnes. */
const MOST_DECIMALS = {
  METRIC: { weightKg: 2, volumeM3: 3, loadingMetres: 2 },
  US: { weightKg: 1, volumeM3: 1, loadingMetres: 1 },
};

export const whole = (count: number): string => WHOLE.format(count);
export const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** The columns of pieces, weight, volume and floor, which are alike in all tables of a list. */
export class Figures {
  readonly columns: GridColumn[];
  private readonly measures: (Measure & { spell(metric: number): string })[];

  constructor({ type }: Paper, list: LoadingList) {
    const parts = [...list.lines, ...list.left];
    this.measures = measuresOf(list).map((measure) => {
      const values = [...parts, ...shortfallsOf(list.lines)].map((part) => part[measure.key]);
      return { ...measure, spell: spelling(measure, values, MOST_DECIMALS[list.team.unitSystem][measure.key]) };
    });
    const headings = ['Pieces', ...this.measures.map(({ name, symbol }) => `${name}\n${symbol}`)];
    this.columns = this.spell(totalOf(parts)).map((longest, index) => ({
      heading: headings[index],
      width: Math.max(type.widthOf(longest, STRONG) + 2, type.widthOf(TINIEST, STRONG)),
      align: 'right',
    }));
  }

  cells(amounts: Amounts, style: Style): GridCell[] {
    return this.spell(amounts).map((text) => [[text, style]]);
  }

  /** "Weight: 97.2% of 24,500 kg", for each limit that the vehicle has. */
  fills(load: ListedLoad): string {
    const fills = this.measures.flatMap((measure) => {
      const fill = fillOf(load, measure);
      if (fill === null) return [];
      const rated = Number((Number(load[measure.capacity]) / measure.metric).toFixed(measure.metric === 1 ? 3 : 1));
      return `${measure.name}: ${Number((fill * 100).toFixed(1))}% of ${WHOLE.format(rated)}\u00a0${measure.symbol}`;
    });
    return fills.join(' · ');
  }

  private spell(amounts: Amounts): string[] {
    return [whole(amounts.pieces), ...this.measures.map(({ key, spell }) => spell(amounts[key]))];
  }
}

/** With as few decimals as the values need, and the same for each so that they line up. Nothing shows as 0 that is not. */
function spelling(measure: Measure, values: number[], most: number): (metric: number) => string {
  const rounded = (metric: number, decimals: number): number => converted(metric, { ...measure, decimals });
  let decimals = 0;
  for (const value of values) while (rounded(value, decimals) !== rounded(value, most)) decimals++;
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return (metric) =>
    metric > 0 && rounded(metric, most) === 0
      ? `${Number((metric / measure.metric).toPrecision(1))}`
      : format.format(rounded(metric, most));
}
