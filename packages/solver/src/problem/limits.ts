/** The largest problem that is accepted. Totals stay below 2⁵³ base units, where sums are exact. */
export const LIMITS = {
  shipments: 100_000,
  vehicleKinds: 1_000,
  unitsPerVehicle: 100_000,
  piecesPerShipment: 10_000_000,
  priority: 1_000_000,
  weightKg: 1e9,
  volumeM3: 1e6,
  lengthM: 1e6,
  cost: 1e9,
  totalWeightKg: 1e12,
  totalVolumeM3: 1e9,
  /** Units in use in one plan. */
  loads: 100_000,
  threads: 64,
} as const;
