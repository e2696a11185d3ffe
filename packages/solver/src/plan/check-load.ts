import { clashCause, clashesAmong, type Incompatibilities } from './company.ts';
import { amountsOf, type ByMeasure, destinationsOf, fitsInside, MEASURES, missingFeatures } from './measures.ts';
import type { Cargo } from './read-loads.ts';
import type { Rule, Violation } from './violation.ts';
import { counted, dimensions, figure, named, unitName } from './wording.ts';

const OVERLOAD: ByMeasure<Rule> = { weight: 'WEIGHT', volume: 'VOLUME', loadingMetres: 'LOADING_METRES' };

/** The rules that one unit's load breaks by itself. */
export function* checkLoad(cargo: Cargo, incompatibilities: Incompatibilities): Generator<Violation> {
  const { capacity, lots } = cargo;
  const { vehicle } = capacity;
  const name = unitName(cargo);
  const shipments = lots.map(({ shipment }) => shipment);
  const violation = (rule: Rule, message: string, ids = shipments.map(({ id }) => id)): Violation => ({
    rule,
    message,
    shipments: ids,
    vehicle: cargo.vehicle,
    unit: cargo.unit,
  });

  const amounts = amountsOf(lots);
  for (const measure of MEASURES) {
    const amount = amounts[measure];
    const usable = capacity.usable[measure];
    const minimum = capacity.minimum[measure];
    // Rounded away from the limit, so that the two figures in a sentence differ.
    if (amount.compare(usable) > 0) {
      const carried = figure(measure, Math.max(usable + 1, Math.round(amount.value)));
      yield violation(OVERLOAD[measure], `${name} carries ${carried}, over its limit of ${figure(measure, usable)}.`);
    }
    if (amount.compare(minimum) < 0) {
      const carried = figure(measure, Math.min(minimum - 1, Math.round(amount.value)));
      yield violation('MINIMUM_LOAD', `${name} carries ${carried}, under its minimum of ${figure(measure, minimum)}.`);
    }
  }

  if (vehicle.maxDestinations !== undefined) {
    const { size } = destinationsOf(lots);
    if (size > vehicle.maxDestinations)
      yield violation(
        'DESTINATIONS',
        `${name} has ${counted(size, 'destination')}, over its limit of ${vehicle.maxDestinations}.`,
        shipments.filter(({ destination }) => destination !== undefined).map(({ id }) => id),
      );
  }

  for (const shipment of shipments) {
    const { id } = shipment;
    const missing = missingFeatures(shipment, vehicle);
    if (missing.length > 0) yield violation('FEATURE', `"${id}" needs ${named(missing)}, which ${name} lacks.`, [id]);
    if (!fitsInside(shipment, vehicle))
      yield violation(
        'SIZE',
        `A piece of "${id}" (${dimensions(shipment)}) does not fit inside ${name} (${dimensions(vehicle)}).`,
        [id],
      );
  }

  for (const clash of clashesAmong(shipments, incompatibilities))
    yield violation('CONFLICT', `"${clash.id}" and "${clash.other}" must not share ${name}${clashCause(clash)}.`, [
      clash.other,
      clash.id,
    ]);
}
