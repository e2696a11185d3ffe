import type { Assignment } from '../plan/plan.ts';
import type { Model, Packing, Source, Stowage } from './model.ts';

/** What a unit carried in the earlier plan. It may break today's rules. */
export interface EarlierLoad extends Stowage {
  unit: number;
  /** For each item, the copies by their source. */
  sources: Map<number, Map<Source, number>>;
  copiesOf: Map<number, number>;
}

/** The plan to start from, in the model's terms. Shipments and units that are gone are passed over. */
export class EarlierPlan {
  readonly loads: EarlierLoad[] = [];
  /** For each item, the loads that had some of it. */
  readonly homes: EarlierLoad[][];
  private readonly model: Model;
  private readonly byUnit = new Map<string, EarlierLoad>();

  constructor(model: Model, assignments: Assignment[]) {
    const { shipments, vehicles } = model.problem;
    this.model = model;
    this.homes = model.items.map(() => []);
    const origins = new Map<string, { item: number; source: Source }>();
    for (const [item, { sources }] of model.items.entries())
      for (const source of sources) for (const line of source.lines) origins.set(shipments[line].id, { item, source });
    const kindOf = new Map(
      model.kinds.map(({ vehicle, pinned }, kind) => [`${pinned?.unit ?? ''} ${vehicles[vehicle].id}`, kind]),
    );
    const seen = new Map<Source, number>();
    for (const { vehicle, unit, shipments: parts } of assignments) {
      const kind = kindOf.get(`${unit} ${vehicle}`) ?? kindOf.get(` ${vehicle}`);
      if (kind === undefined || this.loadOn(kind, unit)) continue;
      if (unit > (vehicles[model.kinds[kind].vehicle].count ?? Infinity)) continue;
      const load: EarlierLoad = { kind, unit, items: [], copies: [], sources: new Map(), copiesOf: new Map() };
      for (const { id, pieces } of parts) {
        const origin = origins.get(id);
        if (!origin) continue;
        const { item, source } = origin;
        const unpinned = pieces - (model.kinds[kind].pinned?.pieces.get(source.lines[0]) ?? 0);
        const copies = Math.min(source.byPiece ? unpinned : 1, source.copies - (seen.get(source) ?? 0));
        if (copies <= 0) continue;
        seen.set(source, copies + (seen.get(source) ?? 0));
        const sources = load.sources.get(item) ?? new Map<Source, number>();
        load.sources.set(item, sources.set(source, copies + (sources.get(source) ?? 0)));
        load.copiesOf.set(item, copies + (load.copiesOf.get(item) ?? 0));
      }
      load.items = [...load.copiesOf.keys()];
      load.copies = [...load.copiesOf.values()];
      if (load.items.length === 0) continue;
      for (const item of load.items) this.homes[item].push(load);
      this.loads.push(load);
      this.byUnit.set(`${kind} ${unit}`, load);
    }
  }

  loadOn(kind: number, unit: number | undefined): EarlierLoad | undefined {
    return this.byUnit.get(`${kind} ${unit}`);
  }

  /** Shipments that are no longer on the unit they were on. A part of a split line counts as that part of one. */
  moves(packing: Packing): number {
    const now = new Map(packing.map((load) => [this.loadOn(load.kind, load.unit), load]));
    let moves = 0;
    for (const before of this.loads) moves += this.overlap(before, before) - this.overlap(before, now.get(before));
    return moves;
  }

  /** Whether a load lacks anything that its unit had, or its unit had nothing. */
  isDisturbed(load: Stowage): boolean {
    const before = this.loadOn(load.kind, load.unit);
    return !before || this.overlap(before, load) < this.overlap(before, before) - 1e-9;
  }

  /** Gives the loads the unit numbers under which most stays put: the largest overlaps are matched first. */
  renumber(packing: Packing): Packing {
    const pairs: { load: number; before: EarlierLoad; overlap: number }[] = [];
    packing.forEach((stowage, load) => {
      const overlaps = new Map<EarlierLoad, number>();
      stowage.items.forEach((item, at) => {
        // An item on thousands of units would make this quadratic, so each load looks at a stretch of them.
        const homes = this.homes[item];
        for (let step = 0; step < Math.min(homes.length, 64); step++) {
          const before = homes[(load + step) % homes.length];
          if (before.kind !== stowage.kind) continue;
          const kept = Math.min(stowage.copies[at], before.copiesOf.get(item) ?? 0) * this.model.items[item].shipments;
          overlaps.set(before, kept + (overlaps.get(before) ?? 0));
        }
      });
      for (const [before, overlap] of overlaps) pairs.push({ load, before, overlap });
    });
    const matched: Packing = packing.map((load) => ({ ...load, unit: undefined }));
    const taken = new Set<EarlierLoad>();
    for (const { load, before } of pairs.sort((a, b) => b.overlap - a.overlap)) {
      if (taken.has(before) || matched[load].unit !== undefined) continue;
      matched[load].unit = before.unit;
      taken.add(before);
    }
    return this.moves(matched) < this.moves(packing) ? matched : packing;
  }

  private overlap(before: EarlierLoad, now: Stowage | undefined): number {
    let kept = 0;
    now?.items.forEach((item, at) => {
      kept += Math.min(now.copies[at], before.copiesOf.get(item) ?? 0) * this.model.items[item].shipments;
    });
    return kept;
  }
}
