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
export { readCellsOnThread, readUploadOnThread } from './import/read-upload-on-thread.ts';
export type { ListKind, Recollection, UploadReading } from './import/upload.ts';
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
export type { ListFormat } from './write/lists/write-list.ts';
export { type ListedShipment, writeShipments } from './write/lists/write-shipments.ts';
export { writeTemplate } from './write/lists/write-template.ts';
export { writeVehicles } from './write/lists/write-vehicles.ts';
export {
  LONGEST_CELL,
  type Table,
  type TableCell,
  type TableColumn,
  type TableFormat,
  UnwritableTable,
} from './write/table.ts';
export type { LoadingList } from './write/version/loading-list.ts';
export { stampOf } from './write/version/standing.ts';
export { writeVersionCsv } from './write/version/write-version-csv.ts';
export { writeVersionPdf } from './write/version/write-version-pdf.ts';
export { writeVersionXlsx } from './write/version/write-version-xlsx.ts';
export {
  writeCarriedLoads,
  writeHistory,
  writeLeftBehind,
} from './write/write-history.ts';
export { writeTable } from './write/write-table.ts';
