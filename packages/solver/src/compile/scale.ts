/** Room on a unit stays below this, so that a unit overloaded several times over still sums exactly. */
const LARGEST_ROOM = 2 ** 50;

export function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/** Turns base units of one dimension into whole model units, in which a piece of a split line is whole too. */
export class Scale {
  /** Model units in one base unit. */
  readonly factor: number;
  /** How much one load can be understated, in model units. */
  readonly rounding: number = 0;

  /** `splits` has the total and the pieces of each line that is loaded piece by piece. */
  constructor(splits: [total: number, pieces: number][], largestRoom: number) {
    const most = Math.max(1, Math.floor(LARGEST_ROOM / Math.max(1, largestRoom)));
    const denominators = splits.map(([total, pieces]) => pieces / greatestCommonDivisor(total, pieces));
    let factor = 1;
    for (const denominator of [...new Set(denominators)].sort((a, b) => a - b)) {
      const multiple = factor * (denominator / greatestCommonDivisor(factor, denominator));
      if (multiple <= most) factor = multiple;
    }
    for (const [index, denominator] of denominators.entries())
      if (factor % denominator !== 0) this.rounding += splits[index][1];
    this.factor = this.rounding > 0 ? factor * Math.floor(most / factor) : factor;
  }

  /** One of `pieces` equal parts of a total, rounded down. */
  of(total: number, pieces = 1): number {
    return pieces === 1 ? total * this.factor : Number((BigInt(total) * BigInt(this.factor)) / BigInt(pieces));
  }
}

/** The largest amount of which every cost is a multiple, looking as far as six decimals; otherwise 0. */
export function costStepOf(costs: number[]): number {
  for (let scale = 1; scale <= 1e6; scale *= 10)
    if (costs.every((cost) => Math.round(cost * scale) / scale === cost))
      return costs.reduce((step, cost) => greatestCommonDivisor(step, Math.round(cost * scale)), 0) / scale;
  return 0;
}
