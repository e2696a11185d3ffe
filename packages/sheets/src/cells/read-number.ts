import type { DecimalMark } from '../corrections.ts';

/** A number under each decimal mark that can be read into its text. */
export type Readings = Partial<Record<DecimalMark, number>>;

const pattern = (decimal: string, thousands: string): RegExp => {
  const grouped = `[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+`;
  const indian = decimal === '.' ? '|[1-9]\\d?(?:,\\d{2})+,\\d{3}' : '';
  return new RegExp(
    `^[+-]?(?:(?:\\d+|${grouped}${indian})(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`,
    'i',
  );
};

const WITH_POINT = pattern('.', ',');
const WITH_COMMA = pattern(',', '.');

/** Digits and marks as East Asian keyboards type them. Normalising the whole cell would read 2² as 22. */
export function withPlainDigits(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell;
  return cell
    .replace(/\s/g, ' ')
    .replace('−', '-')
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'));
}

export function readingsOf(text: string): Readings {
  return {
    '.': WITH_POINT.test(text) ? Number(text.replace(/[, '’]/g, '')) : undefined,
    ',': WITH_COMMA.test(text) ? Number(text.replace(/[. '’]/g, '').replace(',', '.')) : undefined,
  };
}

/** The mark that a number shows, because it cannot be read with the other. */
export function markShown({ '.': point, ',': comma }: Readings): DecimalMark | undefined {
  return point === undefined ? ',' : comma === undefined ? '.' : undefined;
}

/** Drops the noise that converting a unit leaves in a float. */
export function tidy(value: number): number {
  // Most values have few decimals, and going through text is slow.
  const short = Math.round(value * 1e6) / 1e6;
  return Math.abs(value) < 1e9 && Math.abs(short - value) <= Math.abs(value) * 4e-16
    ? short
    : Number(value.toPrecision(15));
}
