import { Download, LoaderCircle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAttempt } from '../api/use-action.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Faults } from '../ui/notice.tsx';
import { saveDownload } from './save-download.ts';

export interface Offer {
  label: string;
  note?: string;
  /** Below `/downloads/`. */
  path: string;
}

export function DownloadMenu({ label = 'Download', offers }: { label?: string; offers: Offer[] }): ReactNode {
  const { busy, faults, endedAt, run } = useAttempt(saveDownload);
  const [dismissed, setDismissed] = useState<number>();
  const icon = busy ? <LoaderCircle aria-hidden className="motion-safe:animate-spin" /> : <Download aria-hidden />;
  return (
    <>
      <Menu
        label={
          <>
            {icon} {label}
          </>
        }
        items={offers.map(({ path, ...offer }) => ({ ...offer, choose: () => run(path) }))}
      />
      <span aria-live="polite" className="sr-only">
        {busy && 'The file is being written.'}
      </span>
      {faults.length > 0 && dismissed !== endedAt && (
        <Dialog title="The download failed" onClose={() => setDismissed(endedAt)}>
          <Faults faults={faults} />
        </Dialog>
      )}
    </>
  );
}
