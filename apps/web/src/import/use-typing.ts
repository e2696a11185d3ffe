import { useKept } from './use-kept.ts';
import type { ChosenFile, Preview, Step } from './use-preview.ts';

interface TypedCell {
  sheet: string | null | undefined;
  row: number;
  letter: string;
  text: string;
}

/** What is typed into bad rows, and is no correction yet. */
export interface Typing {
  cells: TypedCell[];
  /** Without a text, the cell is as the file has it. */
  type(row: number, letter: string, text?: string): void;
  /** Without a row, all of them. */
  fix(row?: number): void;
  skip(row: number): void;
}

export const FIXED_CELL = /^cell ([A-Z]+)(\d+)$/;

export function useTyping(file: ChosenFile, { report, draft, change, correct }: Preview): Typing {
  const [all, setAll] = useKept<TypedCell[]>(file, 'typed', []);
  const { sheet, badRows = [], badRowCount = 0 } = report ?? {};
  // Another correction may have mended the row since. One that is not in sight may be on another page.
  const mayBeBad = (row: number): boolean => badRowCount > badRows.length || badRows.some((bad) => bad.row === row);
  const cells = all.filter((cell) => cell.sheet === sheet && mayBeBad(cell.row));
  return {
    cells,
    type(row, letter, text) {
      const others = cells.filter((cell) => cell.row !== row || cell.letter !== letter);
      setAll(text === undefined ? others : [...others, { sheet, row, letter, text }]);
    },
    fix(only) {
      const fixed = cells.filter(({ row }) => only === undefined || row === only);
      const steps = fixed.map(
        ({ row, letter, text }): Step => ({
          subject: `cell ${letter}${row}`,
          label: `Cell ${letter}${row}: ${text || 'empty'}`,
          correction: { cells: { [`${letter}${row}`]: text } },
        }),
      );
      const others = draft.steps.filter(({ subject }) => !steps.some((step) => step.subject === subject));
      if (steps.length > 0) change({ steps: [...others, ...steps] });
      setAll(cells.filter((cell) => !fixed.includes(cell)));
    },
    skip(row) {
      correct({ subject: `row ${row}`, label: `Row ${row} is skipped`, correction: { skipRows: [row] } });
      setAll(cells.filter((cell) => cell.row !== row));
    },
  };
}

/** The text of a cell's correction, if it has one. */
export function fixedText(steps: Step[], address: string): string | undefined {
  const step = steps.find(({ subject }) => subject === `cell ${address}`);
  return (step?.correction as { cells: Record<string, string> } | undefined)?.cells[address];
}
