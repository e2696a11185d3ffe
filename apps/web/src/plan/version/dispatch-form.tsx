import { type ReactNode, useState } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { counted, decimal } from '../../format/figures.ts';
import { Fields, Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { type Load, loadName, type Version } from './version.ts';
import { Changes } from './warnings.tsx';

const DISPATCH = graphql(`
  mutation Dispatch($input: PlanVersionDispatchInput!) { result: planVersionDispatch(input: $input) { userErrors { code field message } } }
`);

interface Shortfall {
  loadId: string;
  shipmentId?: string;
  pieces?: number;
}

export function DispatchForm({ version, done }: { version: Version; done(): void }): ReactNode {
  const action = useAction(DISPATCH);
  async function submit(form: FormData): Promise<void> {
    const shortfalls = version.loads.flatMap(({ id: loadId, lines }): Shortfall[] => {
      if (form.get(loadId) === 'none') return [{ loadId }];
      return lines.flatMap(({ shipment: { id: shipmentId } }) => {
        const pieces = Number(form.get(loadId + shipmentId));
        return pieces > 0 ? { loadId, shipmentId, pieces } : [];
      });
    });
    if (await action.run({ versionId: version.id, shortfalls, comment: `${form.get('comment')}` })) done();
  }
  return (
    <Form attempt={action} submit="Mark as dispatched" onSubmit={submit}>
      <p>This closes the plan for good. Whatever did not leave is open again for the next plan.</p>
      {version.staleChanges.length > 0 && (
        <Notice tone="warn">
          <p className="font-medium">Changed since it was approved:</p>
          <Changes of={version.staleChanges} />
        </Notice>
      )}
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
  // What was cancelled has most likely stayed.
  const [left, setLeft] = useState(load.lines.some(({ shipment }) => shipment.state === 'CANCELLED') ? 'part' : 'all');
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
              defaultValue={shipment.state === 'CANCELLED' ? pieces : undefined}
              aria-label={`Pieces of ${reference} that stayed off ${name}`}
              className="control w-20 text-right"
            />
            <span className="w-24 shrink-0 text-muted">of {decimal(pieces)} stayed</span>
          </div>
        ))}
    </li>
  );
}
