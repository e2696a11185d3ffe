export { type Table, type TableCell, type TableColumn, type TableFormat, UnwritableTable } from './write/table.ts';
export { writeTable } from './write/write-table.ts';
