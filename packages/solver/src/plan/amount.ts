type Fraction = [numerator: number, denominator: number];

/** Far above the error of summing fractions in floats. Nearer to a limit than this, integers decide. */
const DOUBT = 1e-4;

/** An exact sum of base units, in which k of a line's n pieces count as k/n of the line's total. */
export class Amount {
  private whole = 0;
  private readonly fractions: Fraction[] = [];
  private fractionSum = 0;

  add(total: number, pieces: number, ofPieces: number): this {
    // Taking the remainder first keeps every product below 2⁵³.
    const remainder = total % ofPieces;
    const spare = remainder * pieces;
    const numerator = spare % ofPieces;
    this.whole += ((total - remainder) / ofPieces) * pieces + (spare - numerator) / ofPieces;
    if (numerator > 0) {
      this.fractions.push([numerator, ofPieces]);
      this.fractionSum += numerator / ofPieces;
    }
    return this;
  }

  /** As a float, for reporting. Limits are judged by `compare`. */
  get value(): number {
    return this.whole + this.fractionSum;
  }

  /** Negative, zero or positive as this amount, with `extra` on top, is under, at or over a whole `limit`. */
  compare(limit: number, extra?: Amount): number {
    const gap = limit - this.whole - (extra?.whole ?? 0);
    const fractionSum = this.fractionSum + (extra?.fractionSum ?? 0);
    if (fractionSum === 0 || Math.abs(fractionSum - gap) > DOUBT) return Math.sign(fractionSum - gap);
    const [numerator, denominator] = sumExactly(this.fractions.concat(extra?.fractions ?? []));
    return Math.sign(Number(numerator - BigInt(gap) * denominator));
  }
}

/** By halves, so that thousands of denominators do not take quadratic time. */
function sumExactly(fractions: Fraction[]): [bigint, bigint] {
  if (fractions.length === 1) return [BigInt(fractions[0][0]), BigInt(fractions[0][1])];
  const half = fractions.length >> 1;
  const [a, b] = sumExactly(fractions.slice(0, half));
  const [c, d] = sumExactly(fractions.slice(half));
  return b === d ? [a + c, b] : [a * d + c * b, b * d];
}
