import type { ReactNode } from 'react';
import type { Reading } from '../api/use-data.ts';
import { Failure, Rereading, Skeleton } from './states.tsx';

interface Titled {
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, note, actions, children }: Titled): ReactNode {
  return (
    <div className="space-y-4">
      <header className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 basis-52 sm:basis-96">
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {note && <p className="mt-0.5 text-muted">{note}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export function Section({ title, note, actions, children }: Titled): ReactNode {
  return (
    <section className="card min-w-0" aria-label={title}>
      <div className="flex flex-wrap items-center justify-between gap-2 px-4 py-3">
        <div className="min-w-0">
          <h2 className="font-semibold">{title}</h2>
          {note && <p className="text-muted">{note}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** What is missing, and the next step. */
export function Empty({ title, note, actions }: Titled): ReactNode {
  return (
    <div className="card flex flex-col items-center gap-1 px-4 py-14 text-center">
      <h2 className="text-base font-semibold">{title}</h2>
      <p className="max-w-md text-balance text-muted">{note}</p>
      {actions && <div className="mt-3 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

export interface LoadedProps<Data> {
  from: Reading<Data>;
  children(data: Data): ReactNode;
}

/** Shows data once it is there, and keeps showing it while a later read is on its way or fails. */
export function Loaded<Data>({ from: { data, fault, stale, refresh }, children }: LoadedProps<Data>): ReactNode {
  return (
    <>
      {fault && <Failure fault={fault} retry={refresh} aboveOldData={data !== undefined} />}
      {stale && <Rereading />}
      {data === undefined ? !fault && <Skeleton /> : children(data)}
    </>
  );
}

/** For a page whose heading comes from its data. Until then, it has this title. */
export function LoadedPage<Data>({ title, ...loaded }: { title: string } & LoadedProps<Data>): ReactNode {
  const content = <Loaded {...loaded} />;
  return loaded.from.data === undefined ? (
    <Page title={title}>{content}</Page>
  ) : (
    <div className="space-y-4">{content}</div>
  );
}
