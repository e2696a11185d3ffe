import type { Vehicle, VehicleCountOverride } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { DAY_MS, daysAfter } from '../calendar/days.ts';
import { date, isoDate, orNull, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { firstOverbookedDay, refuseOverbooking } from './overbooking.ts';

export type { VehicleCountOverride };

const MOST_DAYS = 366;

const period = z.object({ from: date, to: date.optional() });
const counted = z.object({ count: orNull(wholeNumber(0, LIMITS.unitsPerVehicle).optional()) });
type Period = InputOf<typeof period>;

/** Gives a vehicle a count of its own on each day of a period. Null is as many as needed. */
export function setCountOverrides(
  session: Session,
  id: string,
  input: Period & InputOf<typeof counted>,
): Promise<Vehicle> {
  return replaceOverrides(session, id, input, true);
}

/** Gives those days the vehicle's usual count again. */
export function clearCountOverrides(session: Session, id: string, input: Period): Promise<Vehicle> {
  return replaceOverrides(session, id, input, false);
}

/** For vehicles that the caller has already been allowed to read. By date. */
export function countOverridesOf({ db }: Session, vehicleIds: string[]): Promise<VehicleCountOverride[]> {
  return db.vehicleCountOverride.findMany({ where: { vehicleId: { in: vehicleIds } }, orderBy: { date: 'asc' } });
}

/** Keeps the overrides on or after a day. */
export function fromDay(from: string | null | undefined): (override: VehicleCountOverride) => boolean {
  const first = parseInput(period.partial(), { from }).from;
  return ({ date }) => !first || date >= first;
}

function replaceOverrides(session: Session, vehicleId: string, input: Period, setting: boolean): Promise<Vehicle> {
  return act(session, 'PLANNER', ['vehicle', vehicleId], async (work) => {
    const { tx, teamId } = work;
    const days = daysOf(input);
    const own = setting ? parseInput(counted, input) : undefined;
    const vehicle = await tx.vehicle.findUniqueOrThrow({ where: { id: vehicleId } });
    if (vehicle.archivedAt) refuse('CONFLICT', `"${vehicle.name}" is archived, and can no longer change.`);
    await tx.vehicleCountOverride.deleteMany({ where: { vehicleId, date: { in: days } } });
    if (own) await tx.vehicleCountOverride.createMany({ data: days.map((date) => ({ vehicleId, date, ...own })) });
    const [from, to] = [days[0], days[days.length - 1]].map(isoDate);
    refuseOverbooking(await firstOverbookedDay(tx, teamId, [vehicleId], from, to), own && ['count']);
    const action = own ? 'vehicle.departures_set' : 'vehicle.departures_reset';
    await audit(work, { action, subjectId: vehicleId, details: { name: vehicle.name, from, to, ...own } });
    return vehicle;
  });
}

function daysOf(input: Period): Date[] {
  const { from, to = from } = parseInput(period, input);
  const length = (to.getTime() - from.getTime()) / DAY_MS + 1;
  if (length < 1) refuse('INVALID', 'The last day must not be before the first.', ['to']);
  if (length > MOST_DAYS) refuse('INVALID', `A period has at most ${MOST_DAYS} days.`, ['to']);
  return Array.from({ length }, (_, index) => daysAfter(from, index));
}
