import { promisify } from 'node:util';
import { constants, gunzip, gzip } from 'node:zlib';
import { type Records, recallRecord, type Session } from '@loadwright/planning';
import type { Report } from './report.ts';
import { type UploadInput, withItsFile } from './upload.ts';

/** An import's report as it is kept for a retry. It lists every row, so it is compressed. */
export async function keepReport({ reading, review, ...rest }: Report): Promise<string> {
  const json = JSON.stringify({
    ...rest,
    // The review has the rows, and the report the bad ones.
    reading: { ...reading, rows: [], badRows: [], layout: undefined },
    review: { ...review, conflicts: undefined },
  });
  return (await promisify(gzip)(json, { level: constants.Z_BEST_SPEED })).toString('base64');
}

/** The retry brings the same file, so that need not be kept. */
export async function recallReport(session: Session, kept: string, upload: UploadInput): Promise<Report> {
  const { reading, review, ...rest }: Report = JSON.parse(`${await promisify(gunzip)(Buffer.from(kept, 'base64'))}`);
  const afresh = async (batch?: Records['Batch'] | null): Promise<Records['Batch'] | null> =>
    batch ? recallRecord(session, 'Batch', batch.id) : null;
  const batches = { batch: await afresh(review.batch), sameFileBatch: await afresh(review.sameFileBatch) };
  return { ...rest, reading: withItsFile(reading, upload), review: { ...review, ...batches } };
}
