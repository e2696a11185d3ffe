import type { Item } from '../../compile/model.ts';

/** Items of like density, largest first, in a tree that finds the next one within a given room. */
export class Shelf {
  readonly items: number[];
  /** Where the search for the unit being loaded has got to. Room only shrinks, so it never goes back. */
  cursor = 0;
  refusals = 0;
  /** Which unit `cursor` and `refusals` belong to. */
  visitor = -1;
  private readonly leaves: number;
  /** For each node, the least weight, volume and floor below it. */
  private readonly least: Float64Array;

  constructor(items: number[], all: Item[]) {
    this.items = items;
    this.leaves = 2 ** Math.ceil(Math.log2(items.length));
    this.least = new Float64Array(6 * this.leaves).fill(Infinity);
    for (let position = 0; position < items.length; position++) this.setLeaf(position, all[items[position]]);
    for (let node = this.leaves - 1; node > 0; node--) this.join(node);
  }

  /** Takes an item off the shelf, or with `item` puts it back. */
  update(position: number, item?: Item): void {
    this.setLeaf(position, item);
    for (let node = (this.leaves + position) >> 1; node > 0; node >>= 1) this.join(node);
  }

  /** The first position from `from` on whose item is within the room; the shelf's length when there is none. */
  firstWithin(from: number, weight: number, volume: number, floor: number): number {
    const { least, leaves } = this;
    if (from >= this.items.length) return from;
    for (let node = from === 0 ? 1 : leaves + from; ; ) {
      if (least[3 * node] <= weight && least[3 * node + 1] <= volume && least[3 * node + 2] <= floor) {
        if (node >= leaves) return node - leaves;
        node *= 2;
      } else {
        while (node & 1) node >>= 1;
        if (node === 0) return this.items.length;
        node++;
      }
    }
  }

  private setLeaf(position: number, item?: Item): void {
    const at = 3 * (this.leaves + position);
    this.least[at] = item?.weight ?? Infinity;
    this.least[at + 1] = item?.volume ?? Infinity;
    this.least[at + 2] = item?.floor ?? Infinity;
  }

  private join(node: number): void {
    const { least } = this;
    for (let offset = 0; offset < 3; offset++)
      least[3 * node + offset] = Math.min(least[6 * node + offset], least[6 * node + 3 + offset]);
  }
}
