export * from './entry-import.ts';
export * from './entry-write.ts';
export { type ReadOptions, readShipments } from './read-shipments.ts';
export type { SheetIssue, SheetMetadata, SheetReading, SheetShipment } from './reading.ts';
