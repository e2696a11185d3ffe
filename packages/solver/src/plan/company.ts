import { append } from '../append.ts';
import type { Problem, Shipment } from '../problem/schema.ts';

/** For each category, those that it never travels with. */
export type Incompatibilities = Map<string, Set<string>>;

export interface Clash {
  other: string;
  /** The shipment's category and the other's, unless one of them names the other. */
  categories?: [string, string];
}

export function incompatibilitiesOf({ incompatibleCategories }: Problem): Incompatibilities {
  const partners: Incompatibilities = new Map();
  for (const [first, second] of incompatibleCategories) {
    partners.set(first, (partners.get(first) ?? new Set<string>()).add(second));
    partners.set(second, (partners.get(second) ?? new Set<string>()).add(first));
  }
  return partners;
}

/** The shipments on one unit, indexed so that finding a clash does not take a pass over them. */
export class Company {
  private readonly incompatibilities: Incompatibilities;
  private readonly ids = new Set<string>();
  private readonly shunnedBy = new Map<string, string>();
  private readonly byCategory = new Map<string, string[]>();

  constructor(incompatibilities: Incompatibilities) {
    this.incompatibilities = incompatibilities;
  }

  add({ id, conflictsWith, categories }: Shipment): void {
    this.ids.add(id);
    for (const other of conflictsWith) if (other !== id) this.shunnedBy.set(other, id);
    for (const category of categories) if (this.incompatibilities.has(category)) append(this.byCategory, category, id);
  }

  /** A line never clashes with itself, whatever its categories. */
  clashWith({ id, conflictsWith, categories }: Shipment): Clash | undefined {
    const other = this.shunnedBy.get(id) ?? conflictsWith.find((named) => named !== id && this.ids.has(named));
    if (other !== undefined) return { other };
    for (const category of categories) {
      const partners = this.incompatibilities.get(category);
      if (!partners) continue;
      for (const partner of partners.size < this.byCategory.size ? partners : this.byCategory.keys()) {
        const holder = partners.has(partner) ? this.byCategory.get(partner)?.find((held) => held !== id) : undefined;
        if (holder !== undefined) return { other: holder, categories: [category, partner] };
      }
    }
    return undefined;
  }
}

/** Each shipment that clashes with one before it in the list. */
export function* clashesAmong(
  shipments: Shipment[],
  incompatibilities: Incompatibilities,
): Generator<Clash & { id: string }> {
  const company = new Company(incompatibilities);
  for (const shipment of shipments) {
    const clash = company.clashWith(shipment);
    if (clash) yield { id: shipment.id, ...clash };
    company.add(shipment);
  }
}

/** Reads on from the names of the two shipments. */
export function clashCause({ categories }: Clash): string {
  return categories ? ` ("${categories[0]}" never travels with "${categories[1]}")` : '';
}
