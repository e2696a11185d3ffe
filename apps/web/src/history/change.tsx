import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { decimal } from '../format/figures.ts';
import type { Measure } from './measures.ts';

interface ChangeProps {
  measure: Measure;
  now: number | null;
  before: number | null | undefined;
}

/** Against the period before: in points for a utilisation, and otherwise in percent. */
export function Change({ measure: { fraction, better }, now, before }: ChangeProps): ReactNode {
  if (now === null || before === null || before === undefined || (!fraction && before === 0)) return null;
  const change = 100 * (fraction ? now - before : now / before - 1);
  if (Math.abs(change) < 0.05) return <span className="whitespace-nowrap text-xs text-muted">no change</span>;
  const Arrow = change > 0 ? ArrowUp : ArrowDown;
  const tone = !better ? 'text-muted' : change > 0 === (better === 'higher') ? 'text-good' : 'text-bad';
  return (
    <span className={`inline-flex items-center whitespace-nowrap text-xs font-medium tabular-nums ${tone}`}>
      <Arrow aria-hidden className="size-3" />
      <span className="sr-only">{change > 0 ? 'up ' : 'down '}</span>
      {decimal(Math.abs(change), 1)}
      {fraction ? '\u00a0pts' : '%'}
    </span>
  );
}
