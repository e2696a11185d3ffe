import { FileSpreadsheet } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { decimal } from '../format/figures.ts';
import { useToday } from '../shell/session.ts';
import { Section } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Choices, Kind } from './report.ts';
import type { ChosenFile } from './use-preview.ts';

const NEEDS: Record<Kind, string> = {
  shipments: 'One shipment a row, with its weight and its volume or size.',
  vehicles: 'One kind of vehicle a row, with its name, payload and volume. A name that the fleet has is updated.',
};

interface FileChooserProps {
  kind: Kind;
  choices: Choices;
  onChosen(file: ChosenFile): void;
}

export function FileChooser({ kind, choices, onChosen }: FileChooserProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const [hovering, setHovering] = useState(false);
  const today = useToday();
  const limit = `${decimal(choices.maxFileBytes / 1e6)} MB`;

  async function choose([file, ...more]: File[]): Promise<void> {
    if (!file) return;
    if (more.length > 0) return setRefusal('Import one file at a time.');
    if (file.size > choices.maxFileBytes)
      return setRefusal(`"${file.name}" is larger than the limit of ${limit}. Split it into smaller files.`);
    const contentBase64 = await base64Of(file);
    if (contentBase64 === undefined) setRefusal(`The browser could not open "${file.name}". Choose it again.`);
    else onChosen({ fileName: file.name, contentBase64 });
  }
  const chooseCells = (cells: string): Promise<void> => choose([new File([cells], `Pasted cells, ${today}`)]);

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    // A spreadsheet also puts a picture of the cells on the clipboard, so text goes first.
    const cells = event.clipboardData?.getData('text/plain') ?? '';
    if (/[\t\n]/.test(cells.trim())) chooseCells(cells);
    else choose([...(event.clipboardData?.files ?? [])]);
  });
  // Anywhere in the window, because a browser leaves the page for a file that misses its target.
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setHovering(event.type === 'dragover');
    if (event.type === 'drop') choose([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('paste', (event) => onPaste(event), listening);
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => onDrag(event), listening);
    return () => listening.abort();
  }, []);

  return (
    <>
      {refusal && <Notice tone="bad">{refusal}</Notice>}
      <label
        className={`flex cursor-pointer flex-col items-center gap-1 rounded-lg border border-dashed px-4 py-14 text-center outline-accent has-focus-visible:outline-2 ${hovering ? 'border-accent bg-accent-soft' : 'border-edge bg-card'}`}
      >
        <FileSpreadsheet aria-hidden className="mb-2 size-8 text-muted" />
        <span className="text-base font-semibold">Drop a file here</span>
        <span className="max-w-md text-muted">
          Excel, ODS, CSV or JSON, up to {limit} and {decimal(choices.maxRows)} rows.
        </span>
        <span className="button primary mt-3">Choose a file</span>
        <input
          type="file"
          className="sr-only"
          aria-label="Choose a file"
          onChange={({ target }) => {
            choose([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </label>
      <div className="grid gap-4 md:grid-cols-2">
        <Section title="Or paste cells" note="Copy them in your spreadsheet, with their headings.">
          <form className="space-y-2 px-4 pb-4" action={(form) => chooseCells(`${form.get('cells')}`)}>
            <textarea
              name="cells"
              aria-label="Pasted cells"
              placeholder="Paste here"
              required
              wrap="off"
              className="control block h-20 w-full py-2"
            />
            <button type="submit" className="button">
              Read these cells
            </button>
          </form>
        </Section>
        <Section title="Your own layout will do" note={`${NEEDS[kind]} Headings may be in English, German or Chinese.`}>
          <div className="flex flex-wrap gap-2 px-4 pb-4">
            <a className="button" download href={`/downloads/templates/${kind}.xlsx`}>
              Excel template
            </a>
            <a className="button" download href={`/downloads/templates/${kind}.csv`}>
              CSV template
            </a>
          </div>
        </Section>
      </div>
    </>
  );
}

function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`.split(',')[1] ?? '');
    reader.onerror = () => resolve(undefined);
    reader.readAsDataURL(file);
  });
}
