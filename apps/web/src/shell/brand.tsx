import type { ReactNode } from 'react';

/** With `compact`, a phone shows only the icon. */
export function Brand({ compact = false }: { compact?: boolean }): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-base font-semibold tracking-tight">
      <span aria-hidden className="size-6 bg-[url(/icon.svg)] bg-contain" />
      <span className={compact ? 'max-md:sr-only' : undefined}>Loadwright</span>
    </span>
  );
}
