/** Shared by a vehicle's type and its inputs. */
export const described = {
  name: 'What the planner calls it.',
  maxWeightKg: 'Rated payload.',
  maxVolumeM3: 'Rated volume.',
  maxLoadingMetres: 'Floor length. Null is no limit.',
  count: 'Departures a day. Null is as many as needed.',
  cost: 'Of using one unit, in the team’s currency. Where no vehicle has one, the cost goal counts units.',
  weightFactor: 'Usable share of the rated payload, up to 1. Default: 1.',
  volumeFactor: 'Usable share of the rated volume, up to 1. Default: 1.',
  minWeightKg: 'A unit carries at least this, or stays empty. Default: 0.',
  minVolumeM3: 'A unit carries at least this, or stays empty. Default: 0.',
  features: 'What it offers, such as `chilled`.',
  lengthM: 'Inside. Null is no limit.',
  widthM: 'Inside. Null is no limit.',
  heightM: 'Inside. Null is no limit.',
  maxDestinations: 'Different destinations on one unit. Null is no limit.',
  metadata: 'The caller’s own object. It is stored and never read.',
};
