import { checkPlan, parseProblem } from '@loadwright/solver/browser';
import { connect, reachEmbeddedPostgres } from '../../../packages/db/src/index.ts';
import type { Answer, Caller } from './caller.ts';

const HOLDING = `plan_versions.state IN ('APPROVED', 'DISPATCHED')`;
/** Worked out from the lines alone, and not from the tables that the product derives. */
const HELD_LINES = `
  SELECT loads.id AS load_id, plan_id, vehicle_id, shipment_id, kept, load_lines.weight_kg * kept / load_lines.pieces AS weight_kg
  FROM plan_versions JOIN loads ON version_id = plan_versions.id JOIN load_lines ON load_id = loads.id
  LEFT JOIN shortfalls USING (load_id, shipment_id), LATERAL (SELECT load_lines.pieces - coalesce(shortfalls.pieces, 0) AS kept) AS line
  WHERE ${HOLDING} AND kept > 0`;

/** Each finds the rows that break it. */
const RULES = {
  'No piece is held twice, and each shipment knows what is held': `
    SELECT FROM shipments LEFT JOIN (SELECT shipment_id AS id, sum(kept) AS held FROM (${HELD_LINES}) AS lines GROUP BY 1) AS sums USING (id)
    WHERE coalesce(held, 0) > pieces OR coalesce(held, 0) <> allocated_pieces`,
  'No day uses more departures than a vehicle offers': `
    SELECT FROM (${HELD_LINES}) AS lines JOIN plans ON plans.id = plan_id JOIN vehicles ON vehicles.id = lines.vehicle_id
    LEFT JOIN vehicle_count_overrides AS own ON own.vehicle_id = vehicles.id AND date = departure_date
    GROUP BY vehicles.id, departure_date, own.date, own.count
    HAVING count(DISTINCT load_id) > CASE WHEN own.date IS NULL THEN vehicles.count ELSE own.count END`,
  'A plan has at most one approved version': `SELECT FROM plan_versions WHERE ${HOLDING} GROUP BY plan_id HAVING count(*) > 1`,
  'Nobody approved their own work': `
    SELECT FROM reviews JOIN plan_versions ON plan_versions.id = version_id
    WHERE decision = 'APPROVED' AND reviewer_id IN (author_id, original_author_id, submitted_by_id)`,
  'A run that succeeded has one version': `
    SELECT FROM runs WHERE (state = 'SUCCEEDED') <> EXISTS (SELECT FROM plan_versions WHERE run_id = runs.id)`,
  'The history has each held load, with its weight': `
    SELECT FROM (SELECT load_id, sum(weight_kg) AS held FROM (${HELD_LINES}) AS lines GROUP BY 1) AS sums
    FULL JOIN carried_loads USING (load_id) WHERE coalesce(abs(held - weight_kg) > 0.1, true)`,
};

/** Prints each rule of the design that a database can show, and says whether all hold. */
export async function invariantsHold(dataDir: string, { send }: Caller): Promise<boolean> {
  const { db, pool, close } = connect((await reachEmbeddedPostgres(dataDir)).url, console.error);
  const breaches: Record<string, number> = {};
  for (const [rule, sql] of Object.entries(RULES)) breaches[rule] = (await pool.query(sql)).rows.length;
  const versions = await db.planVersion.findMany({ select: { id: true } });
  await close();

  const rule = `Each of ${versions.length} versions keeps its problem's rules, and loads or lists every piece`;
  breaches[rule] = 0;
  for (const { id } of versions) {
    const file = async (name: string): Promise<Answer> =>
      (await send(`/downloads/versions/PlanVersion_${id}${name}.json`)).json();
    if (checkPlan(parseProblem(await file('/problem')), await file('')).length > 0) breaches[rule]++;
  }
  for (const [name, count] of Object.entries(breaches))
    console.log(`${count ? `BROKEN ${count} times` : 'Holds'}: ${name}`);
  return Object.values(breaches).every((count) => count === 0);
}
