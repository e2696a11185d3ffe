// The layout of a backup file, which docs/backups.md describes.
import type { AppliedMigration } from '../migrate.ts';

export const SIGNATURE = 'loadwright-backup';
export const FORMAT_VERSION = 1;
/** No row can look like this, since COPY doubles every backslash. */
export const END_OF_ROWS = '\\.\n';

/** So that values are written and read alike whatever the server's defaults, and no time limit cuts the job short. */
export const SESSION_SETTINGS = `SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
  SET row_security = off; SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export interface Table {
  name: string;
  columns: string[];
}

export interface Sequence {
  name: string;
  value: string;
}

export interface Header {
  release: string;
  createdAt: string;
  migrations: AppliedMigration[];
  tables: Table[];
  sequences: Sequence[];
}

/** The file cannot be written or used. The message says why. */
export class BackupFileError extends Error {
  override readonly name = 'BackupFileError';
}
