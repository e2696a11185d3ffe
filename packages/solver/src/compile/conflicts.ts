import { type Incompatibilities, incompatibilitiesOf } from '../plan/company.ts';
import type { Problem } from '../problem/schema.ts';
import type { Block } from './blocks.ts';

/** Up to this many classes, answers are kept in a table of one byte a pair. */
const MOST_TABLED = 4096;
const FEW_NAMES = 16;
const [UNKNOWN, AGREE, CLASH] = [0, 1, 2];

/** Sorts blocks into classes that clash alike. A class never clashes with itself, and class 0 with none. */
export class Conflicts {
  /** The class of each block. */
  readonly ofBlock: Int32Array;
  readonly classes: number;
  private readonly categories: string[][] = [[]];
  private readonly named: (Set<number> | undefined)[] = [undefined];
  private readonly incompatibilities: Incompatibilities;
  private readonly table?: Uint8Array;

  constructor(problem: Problem, blocks: Block[]) {
    this.incompatibilities = incompatibilitiesOf(problem);
    this.ofBlock = new Int32Array(blocks.length);
    const pairs = namedPairs(problem, blocks);
    const isNamed = new Uint8Array(blocks.length);
    for (const block of pairs) isNamed[block] = 1;
    const shared = new Map<string, number>([['[]', 0]]);
    blocks.forEach(({ lines }, block) => {
      if (!isNamed[block] && this.incompatibilities.size === 0) return;
      const all = lines.flatMap((line) => problem.shipments[line].categories);
      const categories = [...new Set(all.filter((category) => this.incompatibilities.has(category)))].sort();
      const isAlone = isNamed[block] || this.categoriesClash(categories, categories);
      const key = JSON.stringify(categories);
      let company = isAlone ? undefined : shared.get(key);
      if (company === undefined) {
        company = this.categories.push(categories) - 1;
        this.named.push(undefined);
        if (!isAlone) shared.set(key, company);
      }
      this.ofBlock[block] = company;
    });
    this.classes = this.categories.length;
    if (this.classes <= MOST_TABLED) this.table = new Uint8Array(this.classes ** 2);
    for (let at = 0; at < pairs.length; at++) this.forbid(this.ofBlock[pairs[at]], this.ofBlock[pairs[at ^ 1]]);
  }

  clash(first: number, second: number): boolean {
    const { table } = this;
    if (!table) return this.judge(first, second);
    const cell = first * this.classes + second;
    if (table[cell] === UNKNOWN) table[cell] = this.judge(first, second) ? CLASH : AGREE;
    return table[cell] === CLASH;
  }

  clashesWithAny(company: number, others: number[]): boolean {
    if (company === 0) return false;
    const named = this.named[company];
    // A few names are quicker to look for than a long list is to go through.
    if (named && named.size < FEW_NAMES && this.categories[company].length === 0) {
      for (const other of named) if (others.includes(other)) return true;
      return false;
    }
    for (const other of others) if (this.clash(company, other)) return true;
    return false;
  }

  private forbid(first: number, second: number): void {
    if (this.table) this.table[first * this.classes + second] = CLASH;
    else this.named[first] = (this.named[first] ?? new Set<number>()).add(second);
  }

  private judge(first: number, second: number): boolean {
    if (first === second) return false;
    return this.named[first]?.has(second) || this.categoriesClash(this.categories[first], this.categories[second]);
  }

  private categoriesClash(first: string[], second: string[]): boolean {
    for (const one of first) for (const other of second) if (this.incompatibilities.get(one)?.has(other)) return true;
    return false;
  }
}

/** Blocks of which one names the other, two entries a pair. */
function namedPairs({ shipments }: Problem, blocks: Block[]): number[] {
  const pairs: number[] = [];
  if (shipments.every(({ conflictsWith }) => conflictsWith.length === 0)) return pairs;
  const blockOf = new Map<string, number>();
  for (const [block, { lines }] of blocks.entries()) for (const line of lines) blockOf.set(shipments[line].id, block);
  for (const { id, conflictsWith } of shipments) {
    const block = blockOf.get(id) ?? 0;
    for (const named of conflictsWith) {
      const other = blockOf.get(named) ?? block;
      if (other !== block) pairs.push(block, other);
    }
  }
  return pairs;
}
