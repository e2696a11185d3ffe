import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('input, select')?.focus();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onClose={onClose}
      className="card m-auto w-[calc(100%-1.5rem)] max-w-xl whitespace-normal p-5 text-left font-normal text-ink shadow-xl backdrop:bg-black/50"
    >
      <div className="mb-4 flex items-start justify-between gap-3">
        <h2 className="min-w-0 text-base font-semibold">{title}</h2>
        <button type="button" aria-label="Close" className="rounded p-1 text-muted hover:bg-well" onClick={onClose}>
          <X aria-hidden className="size-4" />
        </button>
      </div>
      {children}
    </dialog>
  );
}

interface DialogButtonProps {
  label: ReactNode;
  title: string;
  className?: string;
  children(close: () => void): ReactNode;
}

export function DialogButton({ label, title, className = 'button', children }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
