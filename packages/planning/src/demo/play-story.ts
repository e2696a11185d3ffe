import { daysAfter } from '../calendar/days.ts';
import { createComment } from '../comments/create-comment.ts';
import { isoDate } from '../input/fields.ts';
import { cancelShipments } from '../shipments/cancel-shipments.ts';
import { isWorkingDay, workingDaysAfter } from './calendar.ts';
import type { Desk, Office } from './office.ts';
import { carryOver, type Departure, planDeparture } from './plan-departure.ts';
import { approve, dispatch, reworkWithHire, submit } from './review-plan.ts';
import { sendOff } from './send-off.ts';
import { solvePlan } from './solve-plan.ts';
import { takeOrders } from './take-orders.ts';

/** How far the plans of today and the next working days have got. */
const AHEAD = ['APPROVED', 'APPROVED', 'SUBMITTED', 'REWORKED', 'DRAFT'] as const;
const PEAK_EVERY = 8;
const MISHAP_EVERY = 13;
const DAILY_FOR_DAYS = 35;

/** The team has grown from Mondays, Wednesdays and Fridays to every working day. */
const hasDeparture = (day: Date, today: Date): boolean =>
  isWorkingDay(day) && (day.getUTCDay() % 2 === 1 || day >= daysAfter(today, -DAILY_FOR_DAYS));

/** Plays the team's working days in order, so that ids and the audit log run as they would have. */
export async function playStory(office: Office, today: Date, days: number): Promise<void> {
  const { clock, chance, desks } = office;
  const past = Array.from({ length: days }, (_, index) => daysAfter(today, index - days)).filter((day) =>
    hasDeparture(day, today),
  );
  const deskOf = (turn: number): Desk => desks[turn % desks.length];
  for (const [turn, date] of past.entries()) {
    const peak = turn % PEAK_EVERY === 4;
    const departure = { desk: deskOf(turn), date, progress: turn / past.length, peak };
    await playPastDeparture(office, departure, turn % MISHAP_EVERY === 2);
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
}

async function playPastDeparture(office: Office, departure: Departure, mishap: boolean): Promise<void> {
  const { desk, date, peak } = departure;
  const { clock, chance } = office;
  clock.advanceTo(workingDaysAfter(date, -1), chance.between(9, 13));
  const plan = await planDeparture(office, departure);
  let version = await solvePlan(desk.planner, clock, plan);
  const reworked = peak && version.leftPieces > 0n && chance.happens(0.3);
  if (reworked || mishap) {
    version = await submit(office, desk, version);
    if (reworked) version = await reworkWithHire(office, desk, plan, version);
    await approve(office, version);
    clock.advanceTo(date, chance.between(6, 8));
    await dispatch(office, desk, version, mishap);
  } else await sendOff(office, desk, version, date);
  const hopeless = await carryOver(desk, version);
  if (hopeless.length > 0) await cancelShipments(desk.planner, office.teamId, hopeless);
}

/** Orders that came after the plans were made: the work that is left for whoever opens the demo. */
async function takeLateOrders({ desks, orders, clock }: Office, today: Date): Promise<void> {
  const dueIn = [-1, 0, 1, 2, 3, 4, 5];
  const readyDate = isoDate(daysAfter(today, -1));
  for (const { region, planner } of desks) {
    const shipments = dueIn.map((days, index) => {
      const demand = { readyDate, dueDate: isoDate(daysAfter(today, days)), level: 1, splitShare: 0.65 };
      return orders.forLane(region.lanes[index % region.lanes.length], demand);
    });
    await takeOrders(planner, clock, `${region.name} late orders`, shipments);
  }
}
