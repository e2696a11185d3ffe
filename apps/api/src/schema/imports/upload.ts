import { importLayoutsOf, Refusal, type Session, type UserError, usesUsUnits } from '@loadwright/planning';
import {
  type BadRow,
  type Corrections,
  correctionsSchema,
  type ListKind,
  mergeCorrections,
  readCellsOnThread,
  readUploadOnThread,
  type UploadReading,
} from '@loadwright/sheets';

export interface UploadInput {
  kind: ListKind;
  fileName: string;
  contentBase64: string;
  corrections?: unknown[] | null;
  useRemembered?: boolean | null;
  batchId?: string | null;
}

export interface ReadFile extends UploadReading {
  /** The numbers of the rows with a corrected cell. */
  fixedRows: Set<number>;
  /** Fills in the cells of bad rows that have none yet. */
  withCells(badRows: BadRow[]): Promise<BadRow[]>;
}

type CorrectedFile = Pick<UploadInput, 'kind' | 'contentBase64'> & { corrections: Corrections };

const MOST_CORRECTIONS = 2000;

/** Checks the caller's role, then reads the file. */
export async function readFile(
  session: Session,
  teamId: string,
  upload: UploadInput,
  learn = false,
): Promise<ReadFile> {
  const { kind, fileName, useRemembered, batchId } = upload;
  const remembered = await importLayoutsOf(session, teamId);
  const layouts = useRemembered === false ? {} : remembered;
  const file = correctedFile(upload);
  const [updates, usUnits] = [kind === 'vehicles' || Boolean(batchId), await usesUsUnits(session, teamId)];
  return withItsFile(await readUploadOnThread({ ...file, fileName, layouts, learn, updates, usUnits }), upload);
}

export function withItsFile(reading: UploadReading, upload: UploadInput): ReadFile {
  const file = correctedFile(upload);
  const fixedRows = new Set(Object.keys(file.corrections.cells ?? {}).map((cell) => Number(cell.replace(/\D/g, ''))));
  async function withCells(badRows: BadRow[]): Promise<BadRow[]> {
    const rows = badRows.flatMap(({ row, cells }) => (Object.keys(cells).length > 0 ? [] : row));
    const found = rows.length > 0 ? await readCellsOnThread({ ...file, sheet: reading.sheet, rows }) : {};
    return badRows.map((bad) => ({ ...bad, cells: found[bad.row] ?? bad.cells }));
  }
  return { ...reading, fixedRows, withCells };
}

function correctedFile({ kind, contentBase64, corrections }: UploadInput): CorrectedFile {
  return { kind, contentBase64, corrections: merged(corrections ?? []) };
}

function merged(steps: unknown[]): Corrections {
  const fault = (path: PropertyKey[], message: string): UserError => ({
    code: 'INVALID',
    field: ['corrections', ...path.map(String)],
    message,
  });
  if (steps.length > MOST_CORRECTIONS)
    throw new Refusal([
      fault([], `There are more than ${MOST_CORRECTIONS.toLocaleString('en')} corrections. Mend the file itself.`),
    ]);
  return steps.reduce<Corrections>((all, step, index) => {
    const { data, error } = correctionsSchema.safeParse(step);
    if (data) return mergeCorrections(all, data);
    throw new Refusal(
      error.issues.map(({ path, message }) =>
        fault(
          [index, ...path],
          `The correction${path.length > 0 ? ` "${path.join('.')}"` : ''} is not understood. ${message}.`,
        ),
      ),
    );
  }, {});
}
