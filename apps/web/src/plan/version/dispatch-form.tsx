import { type ReactNode, useState } from 'react';
import type { Action } from '../../api/use-action.ts';
import { counted, decimal } from '../../format/figures.ts';
import { Fields, Form } from '../../ui/form.tsx';
import { type Load, loadName, type Version } from './version.ts';

interface Shortfall {
  loadId: string;
  shipmentId?: string;
  pieces?: number;
}

interface DispatchFormProps {
  version: Version;
  action: Action<{ versionId: string; shortfalls: Shortfall[]; comment: string }, unknown>;
}

export function DispatchForm({ version, action }: DispatchFormProps): ReactNode {
  function submit(form: FormData): unknown {
    const shortfalls = version.loads.flatMap(({ id: loadId, lines }): Shortfall[] => {
      if (form.get(loadId) === 'none') return [{ loadId }];
      return lines.flatMap(({ shipment: { id: shipmentId } }) => {
        const pieces = Number(form.get(loadId + shipmentId));
        return pieces > 0 ? { loadId, shipmentId, pieces } : [];
      });
    });
    return action.run({ versionId: version.id, shortfalls, comment: `${form.get('comment')}` });
  }
  return (
    <Form attempt={action} submit="Mark as dispatched" onSubmit={submit}>
      <p>This closes the plan for good. Whatever did not leave is open again for the next plan.</p>
      <ul className="max-h-[45dvh] divide-y divide-line overflow-y-auto rounded-md border border-line">
        {version.loads.map((load) => (
          <Departure key={load.id} load={load} />
        ))}
      </ul>
      <Fields specs={[{ name: 'comment', label: 'Comment (optional)', wide: true }]} />
    </Form>
  );
}

function Departure({ load }: { load: Load }): ReactNode {
  const [left, setLeft] = useState('all');
  const name = loadName(load);
  return (
    <li className="space-y-2 px-3 py-2">
      <div className="flex items-center justify-between gap-3">
        <span className="min-w-0">
          <b className="font-medium">{name}</b>{' '}
          <span className="text-muted">· {counted(load.lines.length, 'shipment')}</span>
        </span>
        <select
          name={load.id}
          aria-label={name}
          className="control"
          value={left}
          onChange={({ target }) => setLeft(target.value)}
        >
          <option value="all">Left as planned</option>
          <option value="part">Left without some</option>
          <option value="none">Did not leave</option>
        </select>
      </div>
      {left === 'part' &&
        load.lines.map(({ shipment, reference, pieces }) => (
          <div key={shipment.id} className="flex items-center justify-end gap-2 pl-3">
            <span className="mr-auto min-w-0">{reference}</span>
            <input
              type="number"
              name={load.id + shipment.id}
              min={0}
              max={pieces}
              placeholder="0"
              aria-label={`Pieces of ${reference} that stayed off ${name}`}
              className="control w-20 text-right"
            />
            <span className="w-24 shrink-0 text-muted">of {decimal(pieces)} stayed</span>
          </div>
        ))}
    </li>
  );
}
