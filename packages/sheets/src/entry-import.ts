export { readCellsOnThread, readUploadOnThread } from './import/read-upload-on-thread.ts';
export type { ListKind, Recollection, UploadReading } from './import/upload.ts';
