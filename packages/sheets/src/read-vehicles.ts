import { emptyReading, type ReadOptions, type VehicleReading } from './reading.ts';

/** Reads a file of vehicles, as `readShipments` does one of shipments. */
export function readVehicles(_bytes: Uint8Array, _options: ReadOptions = {}): VehicleReading {
  const errors = [{ row: null, column: null, message: 'Vehicle lists are not read yet.' }];
  return { vehicles: [], ...emptyReading(), errors };
}
