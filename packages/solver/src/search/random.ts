/** A seeded generator (sfc32, from Doty-Humphrey's PractRand). The engines have no other source of chance. */
export class Random {
  private readonly state: Int32Array;

  /** Each `stream` of a seed is a sequence of its own. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(stream ^ 0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1);
    for (let round = 0; round < 15; round++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  between(least: number, most: number): number {
    return least + this.next() * (most - least);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(entries: ArrayLike<T>): T {
    return entries[this.below(entries.length)];
  }

  /** In place. */
  shuffle<T>(entries: T[]): T[] {
    for (let last = entries.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const entry = entries[last];
      entries[last] = entries[other];
      entries[other] = entry;
    }
    return entries;
  }
}
