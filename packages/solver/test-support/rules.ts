// The rules once more, as plainly as they can be put. It shares no code with the checker or the engines.
import type { Assignment, Problem, Shipment, Vehicle } from '../src/browser.ts';

/** A unit, and how many pieces of each shipment it carries, in the problem's order. */
export interface Unit {
  vehicle: Vehicle;
  number: number;
  pieces: number[];
}

/** Lines here have at most 4 pieces, so twelfths of a base unit are whole. */
const TWELFTHS = 12;
const SCALE = { weightKg: 1e3, volumeM3: 1e6, loadingMetres: 1e3 };
type Quantity = keyof typeof SCALE;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const twelfths = (value: number, quantity: Quantity): number => Math.round(value * SCALE[quantity]) * TWELFTHS;

function carried({ shipments }: Problem, { pieces }: Unit, quantity: Quantity): number {
  return sum(shipments.map((line, index) => (twelfths(line[quantity], quantity) / line.pieces) * pieces[index]));
}

function conflicting(problem: Problem, a: Shipment, b: Shipment): boolean {
  return (
    a.conflictsWith.includes(b.id) ||
    problem.incompatibleCategories.some(([x, y]) => a.categories.includes(x) && b.categories.includes(y))
  );
}

function fitsUpright(line: Shipment, vehicle: Vehicle): boolean {
  const { lengthM = 0, widthM = 0, heightM = 0 } = line;
  const onFloor = (along: number, across: number): boolean =>
    along <= (vehicle.lengthM ?? Infinity) && across <= (vehicle.widthM ?? Infinity);
  return heightM <= (vehicle.heightM ?? Infinity) && (onFloor(lengthM, widthM) || onFloor(widthM, lengthM));
}

/** The rules that a unit breaks and that more cargo would not mend, by the reason code that speaks of each. */
export function excesses(problem: Problem, unit: Unit): string[] {
  const { vehicle } = unit;
  const lines = problem.shipments.filter((_, index) => unit.pieces[index] > 0);
  const over = (quantity: Quantity, rated: number, factor: number): boolean =>
    carried(problem, unit, quantity) >
    Math.floor((Math.round(rated * SCALE[quantity]) * Math.round(factor * 100)) / 100) * TWELFTHS;
  const broken = {
    TOO_HEAVY: over('weightKg', vehicle.maxWeightKg, vehicle.weightFactor),
    TOO_BULKY: over('volumeM3', vehicle.maxVolumeM3, vehicle.volumeFactor),
    TOO_LONG:
      over('loadingMetres', vehicle.maxLoadingMetres ?? Infinity, 1) ||
      lines.some((line) => !fitsUpright(line, vehicle)),
    NO_FEATURE: lines.some(({ requires }) => requires.some((feature) => !vehicle.features.includes(feature))),
    CONFLICT: lines.some((a) => lines.some((b) => a !== b && conflicting(problem, a, b))),
    DESTINATIONS: new Set(lines.flatMap(({ destination }) => destination ?? [])).size > (vehicle.maxDestinations ?? 99),
  };
  return Object.entries(broken).flatMap(([reason, isBroken]) => (isBroken ? reason : []));
}

export function underMinimum(problem: Problem, unit: Unit): boolean {
  return (
    sum(unit.pieces) > 0 &&
    (carried(problem, unit, 'weightKg') < twelfths(unit.vehicle.minWeightKg, 'weightKg') ||
      carried(problem, unit, 'volumeM3') < twelfths(unit.vehicle.minVolumeM3, 'volumeM3'))
  );
}

/** Every rule but the `excesses`. */
export function isComplete(problem: Problem, units: Unit[]): boolean {
  const { shipments } = problem;
  const shipmentHolds = (line: Shipment, index: number): boolean => {
    const loaded = sum(units.map(({ pieces }) => pieces[index]));
    const carriers = units.filter(({ pieces }) => pieces[index] > 0);
    const together = shipments.flatMap((other, at) =>
      other === line || (line.group !== undefined && other.group === line.group) ? at : [],
    );
    const mayPart = line.splittable && line.group === undefined;
    return (
      loaded <= line.pieces &&
      (!line.mustLoad || loaded === line.pieces) &&
      (mayPart || carriers.every(({ pieces }) => together.every((at) => pieces[at] === shipments[at].pieces))) &&
      line.pinnedTo.every((pin) =>
        carriers.some(
          ({ vehicle, number, pieces }) =>
            vehicle.id === pin.vehicle && number === pin.unit && pieces[index] >= (pin.pieces ?? line.pieces),
        ),
      )
    );
  };
  return shipments.every(shipmentHolds) && !units.some((unit) => underMinimum(problem, unit));
}

export function isValid(problem: Problem, units: Unit[]): boolean {
  return isComplete(problem, units) && units.every((unit) => excesses(problem, unit).length === 0);
}

export function unitsOf(problem: Problem, loads: Assignment[]): Unit[] {
  return problem.vehicles.flatMap((vehicle) =>
    loads
      .filter((load) => load.vehicle === vehicle.id)
      .map(({ unit, shipments }) => ({
        vehicle,
        number: unit,
        pieces: problem.shipments.map(({ id }) => shipments.find((part) => part.id === id)?.pieces ?? 0),
      })),
  );
}
