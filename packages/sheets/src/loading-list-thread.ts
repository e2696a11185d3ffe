import { deserialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { printLoadingList } from './write/pdf/print-loading-list.ts';
import type { PackedList } from './write/version/write-version-pdf.ts';

const job = workerData as PackedList;
const [lines, left] = [job.lines, job.left].map((pages) => pages.flatMap((page) => deserialize(page)));
// The build puts the fonts beside this file's bundle.
parentPort?.postMessage(await printLoadingList({ ...job, lines, left }, new URL('fonts/', import.meta.url)));
