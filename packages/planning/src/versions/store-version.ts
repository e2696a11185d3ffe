import { insertRows, newId, type PlanVersion, Prisma } from '@loadwright/db';
import {
  type Assignment,
  checkPlan,
  type Load,
  measurePlan,
  type Part,
  type Problem,
  type Shipment,
  type Plan as Solution,
  type Vehicle,
} from '@loadwright/solver/browser';
import { audit, type Work } from '../access/act.ts';
import { shipmentOrigin, vehicleOrigin } from '../runs/frozen-problem.ts';
import { shareOf } from '../shipments/shipment-fields.ts';

/** What a version keeps of a plan. Its figures are measured afresh. */
export type Outcome = Pick<Solution, 'status' | 'bound' | 'unloaded'> & { loads: Assignment[] };

type Provenance = Pick<PlanVersion, 'planId' | 'problemId' | 'origin' | 'parentId'> &
  Partial<Pick<PlanVersion, 'runId' | 'note' | 'originalAuthorId'>>;
type LoadRow = Omit<Prisma.LoadCreateManyInput, 'teamId' | 'versionId'>;
type LineRow = Omit<Prisma.LoadLineCreateManyInput, 'teamId' | 'loadId'>;

/** The one way that a version comes to be. It is checked here, whoever made it. */
export async function storeVersion(
  work: Work,
  problem: Problem,
  solution: Outcome,
  provenance: Provenance,
): Promise<PlanVersion> {
  const { tx, teamId, userId } = work;
  const [violation] = checkPlan(problem, solution);
  if (violation) throw new Error(`A plan that breaks a rule was not stored: ${violation.message}`);
  const measures = measurePlan(problem, solution.loads);
  const shipments = new Map(problem.shipments.map((shipment) => [shipment.id, shipment]));
  const vehicles = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const lineOf = ({ id, pieces }: Part): LineRow => lineRow(shipments.get(id) as Shipment, pieces);
  const loads = measures.loads.map((load) => loadRow(load, vehicles.get(load.vehicle) as Vehicle));
  const rated = (key: 'maxWeightKg' | 'maxVolumeM3'): Prisma.Decimal =>
    loads.reduce((sum, load) => sum.add(load[key] as number), new Prisma.Decimal(0));

  const { planId } = provenance;
  const { _max } = await tx.planVersion.aggregate({ where: { planId }, _max: { number: true } });
  const version = await tx.planVersion.create({
    data: {
      ...provenance,
      teamId,
      authorId: userId,
      number: (_max.number ?? 0) + 1,
      goal: problem.goal === 'cost' ? 'COST' : 'FILL',
      provenOptimal: solution.status === 'optimal',
      objective: measures.objective,
      bound: solution.bound,
      cost: problem.vehicles[0]?.cost === undefined ? null : measures.cost,
      loadCount: loads.length,
      weightKg: measures.weightKg,
      volumeM3: measures.volumeM3,
      maxWeightKg: rated('maxWeightKg'),
      maxVolumeM3: rated('maxVolumeM3'),
      loadedPieces: measures.loadedPieces,
      leftPieces: measures.leftPieces,
    },
  });
  const owner = { teamId, versionId: version.id };
  const loadRows = loads.map((load) => ({ id: newId(), ...load, ...owner }));
  const lines = loadRows.flatMap(({ id: loadId }, index) =>
    measures.loads[index].shipments.map((part) => ({ ...lineOf(part), teamId, loadId })),
  );
  const left = solution.unloaded.map(({ reason, message, ...part }) => ({
    ...lineOf(part),
    ...owner,
    reason,
    message,
  }));
  await insertRows(tx, 'loads', loadRows);
  await insertRows(tx, 'load_lines', lines);
  await insertRows(tx, 'left_lines', left);
  const { number, origin, note, parentId } = version;
  const parent = parentId ? await tx.planVersion.findUnique({ where: { id: parentId } }) : undefined;
  const details = { number, origin, parent: parent?.number, comment: note ?? undefined };
  await audit(work, { action: 'version.created', subjectId: version.id, planId, details });
  return version;
}

function loadRow(load: Load, vehicle: Vehicle): LoadRow {
  const { unit, weightKg, volumeM3, loadingMetres, bindingLimit } = load;
  const { maxWeightKg, maxVolumeM3, maxLoadingMetres, cost } = vehicle;
  const { recordId, name } = vehicleOrigin(vehicle);
  const usable = (rated: number, factor: number, decimals: number): Prisma.Decimal =>
    new Prisma.Decimal(rated).mul(factor).toDecimalPlaces(decimals, Prisma.Decimal.ROUND_DOWN);
  return {
    vehicleId: recordId,
    vehicleName: name,
    unit,
    maxWeightKg,
    maxVolumeM3,
    maxLoadingMetres,
    usableWeightKg: usable(maxWeightKg, vehicle.weightFactor, 3),
    usableVolumeM3: usable(maxVolumeM3, vehicle.volumeFactor, 6),
    cost,
    weightKg,
    volumeM3,
    loadingMetres,
    pieces: load.shipments.reduce((sum, { pieces }) => sum + pieces, 0),
    bindingLimit,
  };
}

function lineRow(shipment: Shipment, pieces: number): LineRow {
  const { recordId, reference, customer } = shipmentOrigin(shipment);
  const { description, destination } = shipment;
  return { shipmentId: recordId, reference, customer, description, destination, ...shareOf(shipment, pieces) };
}
