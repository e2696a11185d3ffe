import type { Kind, Model } from '../../compile/model.ts';

/** Counts how badly a load breaks the rules other than size. Adding an item never lowers the count. */
export class RuleBreaks {
  /** Whether the problem has any such rule. */
  readonly matter: boolean;
  private readonly model: Model;
  private readonly inCompany: Int32Array;
  private readonly companies: number[] = [];
  private readonly stops: number[] = [];
  private readonly atStop: number[] = [];

  constructor(model: Model) {
    this.model = model;
    this.inCompany = new Int32Array(model.conflicts.classes);
    this.matter = model.items.some((item) => item.company !== 0 || item.needs !== 0 || item.destinations.length > 0);
  }

  /** Items that the vehicle does not suit, pairs that clash, and items for one destination too many. */
  count(kind: Kind, items: number[], length = items.length): number {
    const { conflicts, suitability, items: all } = this.model;
    const { inCompany, companies } = this;
    let breaks = 0;
    let classes = 0;
    for (let at = 0; at < length; at++) {
      const { company, needs } = all[items[at]];
      if (!suitability.suits(needs, kind.vehicle)) breaks++;
      if (company !== 0 && inCompany[company]++ === 0) companies[classes++] = company;
    }
    while (classes > 0) {
      const company = companies[--classes];
      const members = inCompany[company];
      inCompany[company] = 0;
      if (conflicts.clashesWithAny(company, kind.companies)) breaks += members;
      for (let other = 0; other < classes; other++)
        if (conflicts.clash(company, companies[other])) breaks += Math.min(members, inCompany[companies[other]]);
    }
    return kind.maxDestinations < Infinity ? breaks + this.beyondLastStop(kind, items, length) : breaks;
  }

  /** The items of the least served destinations, so that taking one of them off counts as progress. */
  private beyondLastStop(kind: Kind, items: number[], length: number): number {
    const { stops, atStop } = this;
    let found = 0;
    for (let at = 0; at < length; at++)
      for (const destination of this.model.items[items[at]].destinations) {
        if (kind.destinations.includes(destination)) continue;
        let stop = 0;
        while (stop < found && stops[stop] !== destination) stop++;
        if (stop === found) {
          stops[found] = destination;
          atStop[found++] = 0;
        }
        atStop[stop]++;
      }
    let breaks = 0;
    for (; found + kind.destinations.length > kind.maxDestinations; found--) {
      let least = 0;
      for (let stop = 1; stop < found; stop++) if (atStop[stop] < atStop[least]) least = stop;
      breaks += atStop[least];
      atStop[least] = atStop[found - 1];
    }
    return breaks;
  }
}
