import type { ReactNode } from 'react';

/** From the stylesheet's colours, so that charts follow the dark theme. */
export const AXIS = {
  tick: { fill: 'var(--color-muted)', fontSize: 12 },
  tickLine: false,
  axisLine: false,
};
export const GRID = { stroke: 'var(--color-line)' };
export const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

export function Hint({ title, lines }: { title: string; lines: string[][] }): ReactNode {
  return (
    <div className="card px-3 py-2 text-xs shadow-lg">
      <p className="font-semibold">{title}</p>
      {lines.map(([label, value]) => (
        <p key={label} className="flex justify-between gap-4">
          <span className="text-muted">{label}</span> <span className="figure">{value}</span>
        </p>
      ))}
    </div>
  );
}
