import { type ReactNode, useState } from 'react';
import { counted, decimal } from '../../format/figures.ts';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { loadName } from '../version/version.ts';
import { ComparedLoad } from './compared-load.tsx';
import type { Comparison, Move } from './comparison.ts';

const COLUMNS = ['', '', 'md:grid-cols-2', 'lg:grid-cols-3', 'lg:grid-cols-4'];

/** "2 shipments moved, 1 came in." */
export function summaryOf(moves: Move[]): string {
  const parts = Object.entries({ MOVED: 'moved', CAME_IN: 'came in', DROPPED_OUT: 'dropped out' })
    .map(([kind, verb]) => ({
      verb,
      count: new Set(moves.flatMap((move) => (move.kind === kind ? move.shipment.id : []))).size,
    }))
    .filter(({ count }) => count > 0)
    .map(({ verb, count }, index) => `${index === 0 ? counted(count, 'shipment') : decimal(count)} ${verb}`);
  return parts.length > 0 ? `${parts.join(', ')}.` : 'The loads are the same.';
}

/** With `afterOnly`, each vehicle is drawn once, as the last version loads it. */
export function VehicleChanges({ comparison, afterOnly }: { comparison: Comparison; afterOnly?: boolean }): ReactNode {
  const { versions, vehicles, moves } = comparison;
  const [all, setAll] = useState(false);
  const [shown, more] = useFirstFew(vehicles.filter(({ changed }) => changed || all));
  const unchanged = vehicles.filter(({ changed }) => !changed).length;
  const movesIn = versions.map(({ id }) => moves.filter(({ version }) => version.id === id));
  return (
    <>
      {!afterOnly && (
        <ul className="px-4 pb-3">
          {versions.slice(1).map(({ id, number }, index) => (
            <li key={id}>
              <b className="font-medium">Version {number}:</b> {summaryOf(movesIn[index + 1])}
            </li>
          ))}
        </ul>
      )}
      {shown.map(({ loads }) => {
        const first = loads.find((load) => load !== null);
        return (
          first && (
            <div key={first.id} className="space-y-1.5 border-t border-line px-4 py-3">
              <h3 className="font-semibold">{loadName(first)}</h3>
              <div className={`grid gap-x-6 gap-y-3 ${afterOnly ? '' : COLUMNS[versions.length]}`}>
                {versions.map(({ id, number }, index) =>
                  afterOnly && index === 0 ? null : (
                    <ComparedLoad
                      key={id}
                      label={afterOnly ? undefined : `Version ${number}`}
                      loads={loads}
                      position={index}
                      moves={movesIn[loads.length === 2 ? 1 : index]}
                    />
                  ),
                )}
              </div>
            </div>
          )
        );
      })}
      {more}
      {unchanged > 0 && (
        <p className="border-t border-line px-4 py-2 text-muted">
          {counted(unchanged, 'vehicle')} unchanged.{' '}
          {!afterOnly && (
            <button type="button" className="link" onClick={() => setAll(!all)}>
              {all ? 'Hide' : 'Show'}
            </button>
          )}
        </p>
      )}
    </>
  );
}
