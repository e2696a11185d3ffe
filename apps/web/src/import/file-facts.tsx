import type { ReactNode } from 'react';
import { decimal } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { Section } from '../ui/layout.tsx';
import { Stats } from '../ui/meter.tsx';
import { Choice } from './choice.tsx';
import { type Choices, type Kind, labelsOf, soundRows } from './report.ts';
import type { Shown } from './use-preview.ts';

const HEADER_ROWS_OFFERED = 50;

/** Which table of the file is read, and what it adds up to. */
export function FileFacts({ kind, preview, choices }: { kind: Kind; preview: Shown; choices: Choices }): ReactNode {
  const { report, behind, change, correct } = preview;
  const { sheet, sheets, encoding, headerRow, format, totals } = report;
  const units = useUnits();
  const encodings = labelsOf(choices.encodings);
  const rowNumbers = Array.from({ length: Math.max(HEADER_ROWS_OFFERED, (headerRow ?? 0) + 10) }, (_, row) => row);
  const headerRows = Object.fromEntries(rowNumbers.map((row) => [row, row === 0 ? 'No headings' : `Row ${row}`]));
  // The rows and columns of one sheet say nothing about another's.
  const chooseSheet = (name: string): void =>
    change({ badRowOffset: 0, steps: [{ subject: 'sheet', label: `Sheet: ${name}`, correction: { sheet: name } }] });

  const controls = format && format !== 'json' && (
    <>
      {sheets.length > 0 && (
        <Captioned caption="Sheet">
          <Choice
            label="Sheet"
            value={sheet}
            options={Object.fromEntries(sheets.map((name) => [name, name]))}
            behind={behind}
            onChoose={chooseSheet}
          />
        </Captioned>
      )}
      {encoding && (
        <Captioned caption="Encoding">
          <Choice
            label="Encoding"
            value={encoding}
            options={encodings}
            behind={behind}
            onChoose={(encoding) =>
              correct({ subject: 'encoding', label: `Encoding: ${encodings[encoding]}`, correction: { encoding } })
            }
          />
        </Captioned>
      )}
      <Captioned caption="Headings">
        <Choice
          label="Headings"
          value={
            headerRow ? `${headerRow}` : preview.draft.steps.some(({ subject }) => subject === 'headerRow') ? '0' : null
          }
          options={headerRows}
          behind={behind}
          onChoose={(row) =>
            correct({
              subject: 'headerRow',
              label: `Headings: ${headerRows[row]}`,
              correction: { headerRow: Number(row) },
            })
          }
        />
      </Captioned>
    </>
  );
  const figures = {
    [kind === 'shipments' ? 'Shipments' : 'Kinds of vehicle']: decimal(soundRows(report)),
    ...(totals && {
      Pieces: decimal(totals.pieces),
      Weight: units.weight(totals.weightKg),
      Volume: units.volume(totals.volumeM3),
      'Floor length': totals.loadingMetres > 0 ? units.floor(totals.loadingMetres) : undefined,
    }),
    'Bad rows, not counted': report.badRowCount > 0 ? decimal(report.badRowCount) : undefined,
  };
  return (
    <Section title={preview.input.fileName} note={format && `Read as ${format.toUpperCase()}`} actions={controls}>
      {soundRows(report) > 0 && (
        <div className="border-t border-line px-4 py-3">
          <Stats figures={figures} />
        </div>
      )}
    </Section>
  );
}

function Captioned({ caption, children }: { caption: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <div aria-hidden className="text-xs text-muted">
        {caption}
      </div>
      {children}
    </div>
  );
}
