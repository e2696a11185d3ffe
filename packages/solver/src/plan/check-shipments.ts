import { append } from '../append.ts';
import type { Problem, Shipment } from '../problem/schema.ts';
import { type Cargo, groupsOf, type Loading } from './read-loads.ts';
import type { Rule, Violation } from './violation.ts';
import { counted, named, unitName } from './wording.ts';

interface Place {
  cargo: Cargo;
  pieces: number;
}

/** The rules about where a shipment's pieces are. `left` is undefined when the plan does not list what stays. */
export function checkShipments(problem: Problem, loading: Loading, left?: Map<string, number>): Violation[] {
  const places = new Map<Shipment, Place[]>();
  for (const cargo of loading.cargoes)
    for (const { shipment, pieces } of cargo.lots) append(places, shipment, { cargo, pieces });

  const violations: Violation[] = [];
  for (const shipment of problem.shipments) {
    const { id, pieces } = shipment;
    const here = places.get(shipment) ?? [];
    const loaded = loading.loadedPieces.get(shipment) ?? 0;
    const behind = left?.get(id) ?? 0;
    const report = (rule: Rule, message: string): number => violations.push({ rule, message, shipments: [id] });
    if (loaded > pieces) report('PIECES', `"${id}" has ${counted(pieces, 'piece')}, but the plan loads ${loaded}.`);
    else if (left && loaded + behind !== pieces)
      report('PIECES', `"${id}" has ${counted(pieces, 'piece')}, but the plan loads ${loaded} and leaves ${behind}.`);
    if (!shipment.splittable && here.length > 1)
      report('SPLIT', `"${id}" cannot be split, but is on ${named(here.map(({ cargo }) => unitName(cargo)))}.`);
    else if (!shipment.splittable && loaded > 0 && loaded < pieces)
      report('SPLIT', `"${id}" cannot be split, but the plan loads only ${loaded} of its ${pieces} pieces.`);
    if (shipment.mustLoad && loaded < pieces)
      report('MUST_LOAD', `"${id}" must be loaded, but the plan leaves ${counted(pieces - loaded, 'piece')} behind.`);
    if (shipment.pinnedTo.length > 0) for (const violation of brokenPins(shipment, here)) violations.push(violation);
  }

  for (const [group, members] of groupsOf(problem)) {
    const cargoes = new Set(members.flatMap((member) => places.get(member) ?? []).map(({ cargo }) => cargo));
    const whole = members.every((member) => (loading.loadedPieces.get(member) ?? 0) >= member.pieces);
    if (cargoes.size === 0 || (cargoes.size === 1 && whole)) continue;
    const fault = cargoes.size > 1 ? `is on ${named([...cargoes].map(unitName))}` : 'part of it is left behind';
    violations.push({
      rule: 'GROUP',
      message: `Group "${group}" must travel together on one vehicle, but ${fault}.`,
      shipments: members.map(({ id }) => id),
    });
  }
  return violations;
}

function* brokenPins(shipment: Shipment, places: Place[]): Generator<Violation> {
  const piecesOn = new Map(places.map(({ cargo, pieces }) => [unitName(cargo), pieces]));
  for (const pin of shipment.pinnedTo) {
    const name = unitName(pin);
    const wanted = pin.pieces ?? shipment.pieces;
    const found = piecesOn.get(name) ?? 0;
    if (found < wanted)
      yield {
        rule: 'PIN',
        message: `"${shipment.id}" has ${counted(wanted, 'piece')} pinned to ${name}, which carries ${found || 'none'}.`,
        shipments: [shipment.id],
        vehicle: pin.vehicle,
        unit: pin.unit,
      };
  }
}
