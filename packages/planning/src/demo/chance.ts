const MODULUS = 2 ** 31 - 1;

/** A seeded generator (Park and Miller's), so that a day's demo is the same for everyone. */
export class Chance {
  constructor(private state: number) {}

  between(least: number, most: number): number {
    this.state = (this.state * 48_271) % MODULUS;
    return least + (this.state / MODULUS) * (most - least);
  }

  /** Both ends included. */
  whole(least: number, most: number): number {
    return Math.floor(this.between(least, most + 1));
  }

  happens(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Entry>(entries: readonly Entry[]): Entry {
    return entries[this.whole(0, entries.length - 1)];
  }
}
