import { pack } from './import/packed.ts';
import { type CellsWanted, readCells } from './import/read-cells.ts';
import { readUpload } from './import/read-upload.ts';
import type { PackedReading, Upload, UploadReading } from './import/upload.ts';
import { takeJobs } from './take-jobs.ts';

takeJobs((job: { upload: Upload } | { cells: CellsWanted }) =>
  'upload' in job ? packed(readUpload(job.upload)) : readCells(job.cells),
);

function packed({ rows, badRows, skippedRows, warnings, errors, ...short }: UploadReading): PackedReading {
  return {
    ...short,
    rows: pack(rows),
    badRows: pack(badRows),
    skippedRows: pack(skippedRows),
    warnings: pack(warnings),
    errors: pack(errors),
  };
}
