import { SHEET_LIMITS } from '../limits.ts';
import { runOnThread, type ThreadLimits, ThreadOverrun } from '../threads.ts';
import { unpack } from './packed.ts';
import type { CellsWanted, RowCells } from './read-cells.ts';
import { type PackedReading, type Upload, type UploadReading, unread } from './upload.ts';

const TIME_LIMIT_SECONDS = 60;

/** Leaves the caller's thread free for other requests. A file that is too much to read has an error that says so. */
export async function readUploadOnThread(upload: Upload, limits: ThreadLimits = {}): Promise<UploadReading> {
  if (isTooLarge(upload.contentBase64))
    return unread(`The file is larger than the limit of ${SHEET_LIMITS.fileBytes / 1e6} MB. Split it.`);
  try {
    const packed = await runOnThread<PackedReading>('read', { upload }, { seconds: TIME_LIMIT_SECONDS, ...limits });
    return {
      ...packed,
      rows: await unpack(packed.rows),
      badRows: await unpack(packed.badRows),
      skippedRows: await unpack(packed.skippedRows),
      warnings: await unpack(packed.warnings),
      errors: await unpack(packed.errors),
    };
  } catch (error) {
    if (error instanceof ThreadOverrun)
      return unread(`Reading this file ${error.message}. Split it, or save it as CSV.`);
    throw error;
  }
}

/** For rows that were read well and then refused, whose cells a reading does not keep. */
export function readCellsOnThread(cells: CellsWanted): Promise<RowCells> {
  return runOnThread<RowCells>('read', { cells });
}

/** The first test is instant, and the second allows for line breaks. */
function isTooLarge(base64: string): boolean {
  const most = SHEET_LIMITS.fileBytes;
  return Buffer.byteLength(base64, 'base64') > most && Buffer.from(base64, 'base64').length > most;
}
