import { useApolloClient } from '@apollo/client/react';
import { CircleAlert } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Fault } from '../api/failure.ts';
import { readScreenAgain } from '../api/read-screen.ts';
import { Notice } from './notice.tsx';
import { useView } from './use-view.ts';

const WIDTHS = ['w-2/5', 'w-1/4', 'w-1/3', 'w-1/5'];

/** The parameters that say what a page is about. All others search, filter or page through it. */
const SUBJECT = ['id', 'version', 'kind', 'tab'];

const REFUSALS = ['INVALID', 'NOT_FOUND', 'CONFLICT', 'STALE', 'BAD_USER_INPUT'];

/** Whether the server understood the question, and will give the same answer again. */
export const isRefusal = ({ code }: Fault): boolean => REFUSALS.includes(`${code}`);

/** Where rows will be. It fades in late, so that a quick answer causes no flicker. */
export function Skeleton(): ReactNode {
  return (
    <div role="status" className="placeholder skeleton">
      <span className="sr-only">Loading…</span>
      {WIDTHS.map((width) => (
        <div
          key={width}
          className="flex items-center gap-6 border-line p-4 not-last:border-b *:h-2.5 *:rounded-full *:bg-well"
        >
          <div className={width} />
          <div className="ml-auto w-1/6" />
          <div className="w-12" />
        </div>
      ))}
    </div>
  );
}

/** A line across the top of the window. The styles dim what follows it, which answers an earlier question. */
export function Rereading(): ReactNode {
  return (
    <div role="status" className="rereading">
      <span className="sr-only">Loading…</span>
    </div>
  );
}

interface FailureProps {
  fault: Fault;
  retry(): void;
  aboveOldData: boolean;
}

/** A read that failed. When the server refused it, the address may be the cause, and trying again would not help. */
export function Failure({ fault, retry, aboveOldData }: FailureProps): ReactNode {
  const view = useView();
  const client = useApolloClient();
  // One notice speaks for the reads that failed below it too.
  const retryAll = (): unknown => readScreenAgain(client, 'everything');
  const narrowing = [...useSearchParams().keys()].filter((name) => !SUBJECT.includes(name));
  const reset = (): void => view.set(Object.fromEntries(narrowing.map((name) => [name, undefined])));
  const actions = (
    <>
      {isRefusal(fault) && narrowing.length > 0 && (
        <button type="button" className="button" onClick={reset}>
          Reset the view
        </button>
      )}
      <button type="button" className="button" onClick={aboveOldData ? retryAll : retry}>
        Try again
      </button>
    </>
  );
  if (aboveOldData)
    return (
      <div className="outdated">
        <Notice tone="bad" action={actions}>
          {fault.message} What you see is from before.
        </Notice>
      </div>
    );
  return (
    <div role="alert" className="placeholder flex flex-col items-center gap-1 px-4 py-10 text-center">
      <CircleAlert aria-hidden className="mb-1 size-5 text-bad" />
      <p className="text-base font-semibold">This could not be loaded</p>
      <p className="max-w-full text-muted sm:max-w-md">{fault.message}</p>
      <div className="mt-3 flex flex-wrap justify-center gap-2">{actions}</div>
    </div>
  );
}
