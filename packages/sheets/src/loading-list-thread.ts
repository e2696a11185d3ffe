import { deserialize } from 'node:v8';
import { takeJobs } from './take-jobs.ts';
import { printLoadingList } from './write/pdf/print-loading-list.ts';
import type { PackedList } from './write/version/write-version-pdf.ts';

takeJobs((job: PackedList) => {
  const [lines, left] = [job.lines, job.left].map((pages) => pages.flatMap((page) => deserialize(page)));
  // The build puts the fonts beside this file's bundle.
  return printLoadingList({ ...job, lines, left }, new URL('fonts/', import.meta.url));
});
