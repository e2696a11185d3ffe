export { importLayoutsOf, type Layout } from './imports/import-layouts.ts';
export * from './imports/import-shipments.ts';
export * from './imports/import-vehicles.ts';
export type {
  FieldChange,
  ImportedList,
  ImportedRow,
  ListReview,
  ReviewedRow,
  RowFault,
  RowOutcome,
} from './imports/imported-list.ts';
export { previewShipments, type ShipmentsReview } from './imports/review-shipments.ts';
export { shipmentsOfBatch } from './imports/shipments-of-batch.ts';
