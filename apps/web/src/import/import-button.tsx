import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { counted, kg, m3 } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Fields, Form } from '../ui/form.tsx';
import { Notice, Sentences } from '../ui/notice.tsx';

const IMPORT = graphql(`
  mutation ImportShipments($input: ShipmentsImportInput!) {
    result: shipmentsImport(input: $input) {
      shipments { weightKg volumeM3 }
      warnings { row column message }
      userErrors { code field message }
    }
  }
`);

type Imported = ResultOf<typeof IMPORT>['result'];

const LARGEST_FILE_MB = 10;
const SAMPLE = 'reference,weight_kg,volume_m3,pieces,customer\nA-100,1250,3.4,2,Example Ltd\nA-101,480,5.1,1,\n';

export function ImportButton(_: { kind: 'shipments' | 'vehicles' }): ReactNode {
  const label = (
    <>
      <Upload aria-hidden /> Upload CSV
    </>
  );
  return (
    <DialogButton label={label} title="Upload shipments">
      {(close) => <UploadForm close={close} />}
    </DialogButton>
  );
}

function UploadForm({ close }: { close(): void }): ReactNode {
  const { id: teamId } = useTeam();
  const upload = useAction(IMPORT);
  const [imported, setImported] = useState<Imported>();
  const [repeated, setRepeated] = useState(false);
  const [unread, setUnread] = useState<string>();
  if (!repeated && upload.faults.some(({ field }) => field?.includes('allowRepeat'))) setRepeated(true);

  async function submit(form: FormData): Promise<void> {
    const file = form.get('file') as File;
    if (file.size > LARGEST_FILE_MB * 1e6) return setUnread(`The file is larger than ${LARGEST_FILE_MB} MB. Split it.`);
    const contentBase64 = await base64Of(file);
    // A browser will not read a file that was saved again after it was chosen.
    setUnread(contentBase64 === undefined ? 'The file has changed. Choose it again.' : undefined);
    if (contentBase64 === undefined) return;
    setImported(await upload.run({ teamId, fileName: file.name, contentBase64, allowRepeat: form.has('allowRepeat') }));
  }

  if (imported) return <Outcome imported={imported} close={close} />;
  return (
    <Form attempt={unread ? { busy: false, faults: [{ message: unread }] } : upload} submit="Upload" onSubmit={submit}>
      <p className="text-muted">
        One shipment a row, with its total weight and volume. The first three columns are needed. If any row is wrong,
        nothing is stored.{' '}
        <a className="link" download="shipments.csv" href={`data:text/csv,${encodeURIComponent(SAMPLE)}`}>
          Download this sample
        </a>
      </p>
      <pre className="whitespace-pre-wrap break-all rounded-md bg-well p-3 text-xs">{SAMPLE}</pre>
      <input
        type="file"
        name="file"
        aria-label="CSV file"
        accept=".csv,.tsv,.txt,text/csv"
        required
        onClick={({ currentTarget }) => currentTarget.form?.reset()}
        className="w-full rounded-md border border-dashed border-edge p-3 file:mr-3 file:font-medium file:text-accent"
      />
      {repeated && (
        <Fields specs={[{ name: 'allowRepeat', label: 'Add its shipments again', kind: 'checkbox', wide: true }]} />
      )}
    </Form>
  );
}

function Outcome({ imported, close }: { imported: Imported; close(): void }): ReactNode {
  const shipments = imported.shipments ?? [];
  const total = (key: 'weightKg' | 'volumeM3'): number => shipments.reduce((sum, shipment) => sum + shipment[key], 0);
  const warnings = (imported.warnings ?? []).map(({ row, column, message }) => ({
    message: `${row ? `Row ${row}: ` : ''}${column ? `"${column}": ` : ''}${message}`,
  }));
  return (
    <div className="space-y-4">
      <Notice tone="good">
        Added {counted(shipments.length, 'shipment')}: {kg(total('weightKg'))} and {m3(total('volumeM3'))}.
      </Notice>
      {warnings.length > 0 && (
        <Notice tone="warn">
          <Sentences of={warnings} />
        </Notice>
      )}
      <button type="button" className="button primary" onClick={close}>
        Done
      </button>
    </div>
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
