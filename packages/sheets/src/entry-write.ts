export { type Table, type TableCell, type TableColumn, type TableFormat, UnwritableTable } from './write/table.ts';
export type { LoadingList } from './write/version/loading-list.ts';
export { stampOf } from './write/version/standing.ts';
export { writeVersionCsv } from './write/version/write-version-csv.ts';
export { writeVersionPdf } from './write/version/write-version-pdf.ts';
export { writeVersionXlsx } from './write/version/write-version-xlsx.ts';
export { writeTable } from './write/write-table.ts';
