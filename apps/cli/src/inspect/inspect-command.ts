import { readShipments, type SheetReading } from '@loadwright/sheets';
import { ProblemError } from '@loadwright/solver';
import type { Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { writeJson, writeLines } from '../terminal/printable.ts';
import { inputName, readInput } from '../terminal/read-input.ts';
import { describeReading } from './describe-reading.ts';

interface InspectFlags {
  json?: boolean;
  sheet?: string;
}

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('show how a sheet of shipments is read')
    .argument('<file>', 'a CSV file, or - for standard input')
    .option('--json', 'print { shipments, warnings, errors } as JSON')
    .option('--sheet <name>', 'which sheet of a workbook; a CSV file has only one')
    .action(async (file: string, flags: InspectFlags) => {
      const reading = await readSheet(file);
      if (flags.sheet !== undefined && reading.shipments.length > 0)
        reading.warnings.push({ row: null, column: null, message: '--sheet has no effect: a CSV file is one sheet.' });
      if (flags.json) writeJson(reading);
      else writeLines(process.stdout, describeReading(reading));
      process.exitCode = reading.errors.length > 0 ? EXIT.badInput : EXIT.done;
    });
}

async function readSheet(file: string): Promise<SheetReading> {
  try {
    return readShipments(await readInput(file), { fileName: inputName(file) });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { ...readShipments(new Uint8Array()), errors: [{ row: null, column: null, message: `${error.message}.` }] };
  }
}
