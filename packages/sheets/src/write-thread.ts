import { deserialize } from 'node:v8';
import { takeJobs } from './take-jobs.ts';
import { buildWorkbook } from './write/build-workbook.ts';
import type { PackedTable } from './write/write-xlsx.ts';

takeJobs((tables: PackedTable[]) =>
  buildWorkbook(tables.map(({ pages, ...sheet }) => ({ ...sheet, rows: pages.flatMap((page) => deserialize(page)) }))),
);
