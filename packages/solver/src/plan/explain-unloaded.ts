import type { Problem, Shipment } from '../problem/schema.ts';
import { incompatibilitiesOf } from './company.ts';
import type { Assignment, Unloaded } from './plan.ts';
import { groupsOf, readLoads } from './read-loads.ts';
import { type Explanation, groupRefusal, lineBlock, refusal } from './refusal.ts';
import { Vacancies } from './vacancies.ts';
import { counted } from './wording.ts';

/** Units with room that are asked in all. Only huge plans reach it; each sentence then still names a real obstacle. */
const UNITS_TO_ASK = 2_000_000;

/** Every piece that the loads leave behind, with the reason, in the problem's order. */
export function explainUnloaded(problem: Problem, loads: Assignment[]): Unloaded[] {
  const { capacities, cargoes, loadedPieces } = readLoads(problem, loads);
  const leftOf = (shipment: Shipment): number => shipment.pieces - (loadedPieces.get(shipment) ?? 0);
  const left = problem.shipments.filter((shipment) => leftOf(shipment) > 0);
  if (left.length === 0) return [];

  const fleet = [...capacities.values()].filter(({ vehicle }) => vehicle.count !== 0);
  const incompatibilities = incompatibilitiesOf(problem);
  const vacancies = new Vacancies(fleet, cargoes, incompatibilities);
  const groups = groupsOf(problem);
  const groupRefusals = new Map<string, Explanation | undefined>();

  function explain(shipment: Shipment): Explanation {
    if (fleet.length === 0) return { reason: 'NO_ROOM', message: 'There are no vehicles.' };
    const block = lineBlock(shipment);
    const refused = refusal(block, fleet);
    if (refused) return refused;
    const alone = vacancies.explain(block, leftOf(shipment), UNITS_TO_ASK / left.length);
    const { group } = shipment;
    if (group === undefined) return alone;

    const members = groups.get(group) ?? [];
    if (members.length === 1 && block.lots[0].pieces === shipment.pieces) return alone;
    if (!groupRefusals.has(group)) groupRefusals.set(group, groupRefusal(group, members, fleet, incompatibilities));
    const heldBack: Explanation = {
      reason: 'GROUP',
      message: `It only travels with all of group "${group}" (${counted(members.length, 'line')}), which has no place together in this plan.`,
    };
    // A line's own weight says nothing about whether its group would reach a minimum.
    return groupRefusals.get(group) ?? (['NOT_PLACED', 'MINIMUM_LOAD'].includes(alone.reason) ? heldBack : alone);
  }

  return left.map((shipment) => ({ id: shipment.id, pieces: leftOf(shipment), ...explain(shipment) }));
}
