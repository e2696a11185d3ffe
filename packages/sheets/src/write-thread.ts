import { deserialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { buildWorkbook } from './write/build-workbook.ts';
import type { PackedTable } from './write/write-xlsx.ts';

const sheets = (workerData as PackedTable[]).map(({ pages, ...sheet }) => ({
  ...sheet,
  rows: pages.flatMap((page) => deserialize(page)),
}));
parentPort?.postMessage(await buildWorkbook(sheets));
