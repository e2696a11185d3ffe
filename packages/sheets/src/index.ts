export {
  type Basis,
  type ColumnCorrection,
  type Corrections,
  correctionsSchema,
  type DateOrder,
  type DecimalMark,
  ENCODINGS,
  type Encoding,
  mergeCorrections,
  rememberedCorrections,
} from './corrections.ts';
export * from './entry-import.ts';
export * from './entry-write.ts';
export {
  type CanonicalCell,
  guardText,
  SHIPMENT_HEADINGS,
  shipmentCells,
  VEHICLE_HEADINGS,
  vehicleCells,
} from './fields/canonical-cells.ts';
export {
  type Field,
  type FieldFacts,
  SHIPMENT_FIELDS,
  type ShipmentField,
  VEHICLE_FIELDS,
  type VehicleField,
} from './fields/catalogue.ts';
export { UNITS, type Unit } from './fields/units.ts';
export { SHEET_LIMITS } from './limits.ts';
export { readShipments } from './read-shipments.ts';
export { readVehicles } from './read-vehicles.ts';
export type {
  BadRow,
  QuestionKind,
  ReadOptions,
  RowFault,
  SheetAnswer,
  SheetColumn,
  SheetIssue,
  SheetMetadata,
  SheetQuestion,
  SheetReading,
  SheetShipment,
  SheetTotals,
  SheetVehicle,
  SkippedRow,
  TableReading,
  VehicleReading,
} from './reading.ts';
