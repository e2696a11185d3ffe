import { type ReactNode, useEffect, useRef, useState } from 'react';

/** A secret that is shown once. */
export function CopyBox({ label, text }: { label: string; text: string }): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [caption, setCaption] = useState('Copy');
  // The button that had the focus has just gone.
  useEffect(() => box.current?.focus(), []);
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCaption('Copied');
    } catch {
      // Browsers offer the clipboard only over HTTPS and on localhost.
      setCaption('Press Ctrl-C');
    }
  }
  return (
    <div className="flex gap-2">
      <input ref={box} readOnly aria-label={label} className="control min-w-0 flex-1" value={text} />
      <button type="button" className="button primary" onClick={copy}>
        {caption}
      </button>
    </div>
  );
}
