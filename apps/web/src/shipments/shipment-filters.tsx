import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { BoundBox, DATE_BOX } from '../ui/bound-box.tsx';
import { Options, Suggested } from '../ui/form.tsx';
import { Filter, SearchBox } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { BatchFilter } from './batch-filter.tsx';
import { DATE_FILTERS, ORDERS, STATES, TEXT_FILTERS, useShipmentView } from './shipment-list.ts';
import { useSuggestions } from './use-suggestions.ts';

const FURTHER = [...Object.keys(TEXT_FILTERS), ...Object.keys(DATE_FILTERS)];

export function ShipmentFilters(): ReactNode {
  const view = useView();
  const active = FURTHER.filter((name) => (name in DATE_FILTERS ? view.date(name) : view.get(name))).length;
  const [open, setOpen] = useState(active > 0);
  const clear = (): void =>
    view.set(Object.fromEntries([...FURTHER, 'search', 'batch'].map((name) => [name, undefined])));
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <SearchBox label="Search shipments" />
        <Filter name="state" label="State" options={STATES} />
        <BatchFilter />
        <button type="button" className="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <SlidersHorizontal aria-hidden /> Filter and sort{active > 0 && ` (${active})`}
        </button>
        {(active > 0 || view.get('batch')) && (
          <button type="button" className="link px-1 py-1" onClick={clear}>
            Clear filters
          </button>
        )}
      </div>
      {open && <FurtherFilters />}
    </>
  );
}

function FurtherFilters(): ReactNode {
  const id = useId();
  const view = useView();
  const suggestions = useSuggestions();
  const { sortBy, direction } = useShipmentView();
  const labelled = (name: string, label: string, control: ReactNode): ReactNode => (
    <div key={name} className="min-w-0 space-y-1">
      <label htmlFor={id + name} className="block text-xs text-muted">
        {label}
      </label>
      {control}
    </div>
  );
  const box = (name: string): { name: string; id: string; className: string } => ({
    name,
    id: id + name,
    className: 'control w-full',
  });
  const order = `${sortBy} ${direction}`;
  return (
    <div className="card grid grid-cols-2 gap-3 p-3 lg:grid-cols-4">
      {Object.entries(TEXT_FILTERS).map(([name, label]) =>
        labelled(
          name,
          label,
          <>
            <BoundBox {...box(name)} list={`${id}${name}-list`} maxLength={200} autoComplete="off" placeholder="Any" />
            <Suggested id={`${id}${name}-list`} values={suggestions[name as keyof typeof TEXT_FILTERS]} />
          </>,
        ),
      )}
      {labelled(
        'sort',
        'Sort by',
        <select
          {...box('sort')}
          value={order}
          onChange={({ target }) => {
            const [sort, direction] = target.value.split(' ');
            view.set({ sort, direction });
          }}
        >
          <Options labels={order in ORDERS ? ORDERS : { ...ORDERS, [order]: 'The column that is marked' }} />
        </select>,
      )}
      {Object.entries(DATE_FILTERS).map(([name, label]) =>
        labelled(name, label, <BoundBox {...box(name)} {...DATE_BOX} />),
      )}
    </div>
  );
}
