import { createComment } from '../comments/create-comment.ts';
import { isoDate } from '../input/fields.ts';
import { cancelShipments } from '../shipments/cancel-shipments.ts';
import { addShipments } from '../shipments/create-shipments.ts';
import { daysAfter, isWorkingDay, workingDaysAfter } from './calendar.ts';
import type { Desk, Office } from './office.ts';
import { carryOver, planDeparture } from './plan-departure.ts';
import { approve, dispatch, reworkWithHire, submit } from './review-plan.ts';
import { solvePlan } from './solve-plan.ts';

/** How far the plans of today and the next working days have got. */
const AHEAD = ['APPROVED', 'APPROVED', 'SUBMITTED', 'REWORKED', 'DRAFT'] as const;
const PEAK_EVERY = 11;

/** Plays the team's working days in order, so that ids and the audit log run as they would have. */
export async function playStory(office: Office, today: Date, days: number): Promise<void> {
  const { clock, chance, desks, approver, teamId } = office;
  const past = Array.from({ length: days }, (_, index) => daysAfter(today, index - days)).filter(isWorkingDay);
  const deskOf = (turn: number): Desk => desks[turn % desks.length];
  for (const [turn, date] of past.entries()) {
    const peak = turn % PEAK_EVERY === 4;
    await playPastDeparture(office, deskOf(turn), date, turn / past.length, peak);
  }

  clock.advanceTo(workingDaysAfter(today, -1), 9);
  for (const [index, stage] of AHEAD.entries()) {
    const desk = deskOf(past.length + index);
    const date = workingDaysAfter(today, index);
    const plan = await planDeparture(office, { desk, date, progress: 1, peak: stage === 'REWORKED' });
    const draft = await solvePlan(desk.planner, clock, plan);
    if (stage === 'DRAFT') continue;
    const version = await submit(office, desk, draft);
    if (stage === 'APPROVED') await approve(office, version);
    if (stage === 'REWORKED') {
      const { id } = await reworkWithHire(office, desk, plan, version);
      await createComment(desk.planner, id, { body: 'Solved again with hired trailers, as asked.' });
    }
  }
  clock.pass(chance.between(20, 40));
  await takeLateOrders(office, today);
  await approver.tx.$executeRaw`
    UPDATE shipments SET created_at = batches.created_at, updated_at = batches.created_at
    FROM batches WHERE batches.id = batch_id AND shipments.team_id = ${teamId}::uuid`;
}

async function playPastDeparture(
  office: Office,
  desk: Desk,
  date: Date,
  progress: number,
  peak: boolean,
): Promise<void> {
  const { clock, chance } = office;
  clock.advanceTo(workingDaysAfter(date, -1), chance.between(9, 13));
  const plan = await planDeparture(office, { desk, date, progress, peak });
  let version = await submit(office, desk, await solvePlan(desk.planner, clock, plan));
  if (peak && version.leftPieces > 0n && chance.happens(0.35))
    version = await reworkWithHire(office, desk, plan, version);
  await approve(office, version);
  const shipmentIds = await carryOver(desk, version);
  if (shipmentIds.length > 0) await cancelShipments(desk.planner, office.teamId, shipmentIds);
  clock.advanceTo(date, chance.between(6, 8));
  await dispatch(office, desk, version);
}

/** Orders that came after the plans were made: the work that is left for whoever opens the demo. */
async function takeLateOrders({ desks, orders }: Office, today: Date): Promise<void> {
  const dueIn = [-1, 0, 0, 1, 2, 3, 4, 5];
  const readyDate = isoDate(daysAfter(today, -1));
  for (const { region, planner } of desks) {
    const shipments = dueIn.map((days, index) => {
      const demand = { readyDate, dueDate: isoDate(daysAfter(today, days)), level: 1, splitShare: 0.65 };
      return orders.forLane(region.lanes[index % region.lanes.length], demand);
    });
    await addShipments(planner, { batchName: `${region.name} late orders`, shipments });
  }
}
