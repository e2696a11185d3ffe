import { ProblemError } from '@loadwright/solver';
import type { Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { writeJson, writeLines } from '../terminal/printable.ts';
import { inputName } from '../terminal/read-input.ts';
import { describeReading, issueLine } from './describe-reading.ts';
import { addSheetFlags, type SheetFlags } from './sheet-flags.ts';

interface InspectFlags extends SheetFlags {
  json?: boolean;
  vehicles?: boolean;
}

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('show how a sheet of shipments or vehicles is read')
    .argument('<file>', 'a CSV, TSV, XLSX, XLS, ODS or JSON file, or - for standard input')
    .option('--json', 'print { shipments, warnings, errors, questions, columns, totals, … } as JSON')
    .option('--vehicles', 'the file lists vehicles')
    .helpOption('-h, --help', 'show this help')
    .action(async (file: string, flags: InspectFlags) => {
      process.exitCode = await inspect(file, flags);
    });
  addSheetFlags(command);
}

async function inspect(file: string, flags: InspectFlags): Promise<number> {
  const { sheetBytes, shipmentsIn, vehiclesIn } = await import('./read-sheet.ts');
  try {
    const reading = (flags.vehicles ? vehiclesIn : shipmentsIn)(await sheetBytes(file), inputName(file), flags);
    if (flags.json) writeJson(reading);
    else writeLines(process.stdout, describeReading(reading));
    return reading.errors.length > 0 ? EXIT.badInput : EXIT.done;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const errors = error.errors.map(({ path, message }) => ({
      row: null,
      column: null,
      message: `${path} ${message}.`,
    }));
    if (flags.json) writeJson({ [flags.vehicles ? 'vehicles' : 'shipments']: [], warnings: [], errors, questions: [] });
    else
      writeLines(
        process.stdout,
        errors.map((issue) => issueLine('Error', issue)),
      );
    return EXIT.badInput;
  }
}
