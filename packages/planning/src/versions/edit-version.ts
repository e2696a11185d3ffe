import { isDeepStrictEqual } from 'node:util';
import type { PlanVersion } from '@loadwright/db';
import { type Assignment, checkPlan, explainUnloaded, LIMITS, type Problem } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act } from '../access/act.ts';
import { type FieldPath, refuseAny, type UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { optionalText, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { changePins, pinChanges } from '../plans/update-plan-pins.ts';
import { freeze, frozenProblemOf, idsByRecord, shipmentOrigin, vehicleOrigin } from '../runs/frozen-problem.ts';
import { inheritedProof } from './inherited-proof.ts';
import { todaysProblem } from './problem-for-editing.ts';
import { storeVersion } from './store-version.ts';

const line = z.object({ shipmentId: z.string(), pieces: wholeNumber(1, LIMITS.piecesPerShipment).optional() });
const load = z.object({ vehicleId: z.string(), unit: wholeNumber(1, LIMITS.unitsPerVehicle), lines: z.array(line) });
const schema = z.object({
  loads: z.array(load).max(LIMITS.loads, `must have at most ${LIMITS.loads.toLocaleString('en')} entries`),
  note: optionalText(2000),
  pins: pinChanges.optional(),
});

export interface EditedVersion {
  version: PlanVersion;
  /** What colleagues had already saved from the same parent. */
  siblings: PlanVersion[];
}

/** Saves loads that were arranged by hand as a new version. Nothing is overwritten, whoever else has saved since. */
export function editVersion(session: Session, parentId: string, input: InputOf<typeof schema>): Promise<EditedVersion> {
  return act(session, 'PLANNER', ['version', parentId], async (work) => {
    const { tx, userId } = work;
    const { note, pins, ...edit } = parseInput(schema, input);
    const parent = await tx.planVersion.findUniqueOrThrow({ where: { id: parentId } });
    if (pins) await changePins(work, parent.planId, pins, ['pins']);
    const frozen = await frozenProblemOf(tx, parent);
    const today = await todaysProblem(tx, parent, frozen);
    const loads = assignmentsOf(today, edit.loads);
    const problem = withoutLatePins(today, frozen, loads, new Set(pins?.add.map(({ shipmentId }) => shipmentId)));
    refuseAny(checkPlan(problem, { loads }).map(({ message }) => ({ code: 'INVALID', field: ['loads'], message })));

    const siblings = await tx.planVersion.findMany({
      where: { parentId, origin: 'EDIT', authorId: { not: userId } },
      orderBy: { number: 'asc' },
    });
    const unloaded = explainUnloaded(problem, loads);
    // Through JSON, as the frozen one went, which drops keys without a value.
    const unchanged = isDeepStrictEqual(JSON.parse(JSON.stringify(problem)), frozen);
    const proof = unchanged ? await inheritedProof(tx, parent.problemId, problem, loads, unloaded) : undefined;
    const problemId = unchanged ? parent.problemId : await freeze(work, problem);
    const provenance = { planId: parent.planId, problemId, origin: 'EDIT', parentId, note } as const;
    const solution = { status: 'feasible', bound: null, ...proof, loads, unloaded } as const;
    return { version: await storeVersion(work, problem, solution, provenance), siblings };
  });
}

function assignmentsOf(problem: Problem, loads: z.output<typeof load>[]): Assignment[] {
  const ids = idsByRecord(problem);
  const allPieces = new Map(problem.shipments.map(({ id, pieces }) => [id, pieces]));
  const faults: UserError[] = [];
  function known(kind: 'shipment' | 'vehicle', recordId: string, field: FieldPath): string {
    const id = ids[`${kind}s`].get(recordId);
    const gone = kind === 'shipment' ? 'cancelled' : 'archived';
    const message = `That ${kind} is not in this plan, was ${gone}, or is taken by another approved plan.`;
    if (id === undefined) faults.push({ code: 'CONFLICT', field: ['loads', ...field, `${kind}Id`], message });
    return id ?? '';
  }
  const assignments = loads.flatMap(({ vehicleId, unit, lines }, index) => {
    const shipments = lines.map(({ shipmentId, pieces }, position) => {
      const id = known('shipment', shipmentId, [index, 'lines', position]);
      return { id, pieces: pieces ?? allPieces.get(id) ?? 1 };
    });
    return lines.length === 0 ? [] : { vehicle: known('vehicle', vehicleId, [index]), unit, shipments };
  });
  refuseAny(faults);
  return assignments;
}

/** A pin that was set since the parent was made, perhaps by a colleague a moment ago, does not cost anyone their edit. */
function withoutLatePins(today: Problem, frozen: Problem, loads: Assignment[], ownIds: Set<string>): Problem {
  const pinsOf = ({ shipments, vehicles }: Problem): Map<string, string> => {
    const records = new Map(vehicles.map((vehicle) => [vehicle.id, vehicleOrigin(vehicle).recordId]));
    const spelt = shipments.map((shipment): [string, string] => [
      shipmentOrigin(shipment).recordId,
      shipment.pinnedTo.map(({ vehicle, unit, pieces }) => `${records.get(vehicle)} ${unit} ${pieces}`).join(),
    ]);
    return new Map(spelt);
  };
  const [then, now] = [pinsOf(frozen), pinsOf(today)];
  const broken = new Set(
    checkPlan(today, { loads }).flatMap(({ rule, shipments }) => (rule === 'PIN' ? shipments : [])),
  );
  const shipments = today.shipments.map((shipment) => {
    const { recordId } = shipmentOrigin(shipment);
    const late = !ownIds.has(recordId) && then.get(recordId) !== now.get(recordId);
    return late && broken.has(shipment.id) ? { ...shipment, pinnedTo: [] } : shipment;
  });
  return { ...today, shipments };
}
