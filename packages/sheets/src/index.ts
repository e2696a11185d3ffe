export { type ReadOptions, readShipments } from './read-shipments.ts';
export type { SheetIssue, SheetMetadata, SheetReading, SheetShipment } from './reading.ts';
