import { Redo2, RotateCcw, TriangleAlert, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { counted, money } from '../../format/figures.ts';
import { inUnits } from '../../format/in-units.ts';
import { useUnits } from '../../format/units.ts';
import { useTeam } from '../../shell/session.ts';
import { verdictOf } from '../version/verdict.ts';
import type { Basis, Draft } from './draft.ts';
import { type Breach, measuresOf } from './judge.ts';
import type { History } from './use-history.ts';

interface StatusBarProps {
  basis: Basis;
  draft: Draft;
  breaches: Breach[];
  history: History;
  startOver(): void;
  children: ReactNode;
}

const MOST_BREACHES = 50;

/** It stays in view. Its height stays too, so that nothing shifts under a drag. */
export function StatusBar({ basis, draft, breaches, history, startOver, children }: StatusBarProps): ReactNode {
  const { currency } = useTeam();
  const units = useUnits();
  const measures = useMemo(() => measuresOf(basis, draft), [basis, draft]);
  const priced = basis.problem.vehicles[0]?.cost !== undefined;
  const verdict = verdictOf({ ...measures, loadCount: measures.loads.length, unloadedPieces: measures.leftPieces });
  const messages = [...new Set(breaches.map(({ message }) => inUnits(message, units)))].slice(0, MOST_BREACHES);
  return (
    <section aria-label="Your changes" className="card top-2 z-10 sticky shadow-sm">
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-2 px-2 py-2.5 sm:px-4">
        <p className="min-w-0 flex-1 basis-64 font-semibold max-sm:hidden">
          {verdict} {priced && `${money(measures.cost, currency)}.`}
        </p>
        <div className="flex flex-wrap gap-2">
          <button
            type="button"
            className="button"
            aria-label="Undo"
            title="Undo (Ctrl+Z)"
            disabled={!history.undo}
            onClick={history.undo}
          >
            <Undo2 aria-hidden />
          </button>
          <button
            type="button"
            className="button"
            aria-label="Redo"
            title="Redo (Ctrl+Y)"
            disabled={!history.redo}
            onClick={history.redo}
          >
            <Redo2 aria-hidden />
          </button>
          <button
            type="button"
            className="button"
            aria-label="Start over"
            title="Start over"
            disabled={!history.changed}
            onClick={startOver}
          >
            <RotateCcw aria-hidden />
          </button>
          {children}
        </div>
      </div>
      <div
        role="status"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
        tabIndex={0}
        className={`h-19 sm:h-14 overflow-y-auto rounded-b-lg border-t border-line px-4 py-1.5 ${breaches.length > 0 ? 'bg-bad-soft' : ''}`}
      >
        <p>
          <span className={breaches.length > 0 ? 'max-sm:sr-only' : ''}>
            {history.said ?? (breaches.length === 0 && 'No changes yet.')}
          </span>{' '}
          {breaches.length > 0 ? (
            <b className="font-medium text-bad">
              <TriangleAlert aria-hidden className="inline size-4 align-text-bottom" />{' '}
              {counted(breaches.length, 'rule')} broken:
            </b>
          ) : (
            <span className="text-muted">Every rule is kept.</span>
          )}
        </p>
        {messages.map((message) => (
          <p key={message}>{message}</p>
        ))}
      </div>
    </section>
  );
}
