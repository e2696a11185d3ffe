import type { ReactNode } from 'react';
import { type FieldSpec, readFields } from '../../ui/field-values.ts';
import { Fields, Form, MoreFields } from '../../ui/form.tsx';
import type { Plan } from '../plan.ts';
import { lastOptionsOf, type Solver } from './use-solve.ts';

const BASIC: FieldSpec[] = [
  {
    name: 'goal',
    label: 'Goal',
    options: { '': 'Choose for me', FILL: 'Fill the vehicles', COST: 'Load everything at least cost' },
    hint: 'Unless you choose: least cost if all fits, else fill.',
  },
  {
    name: 'timeLimitSeconds',
    label: 'Time limit (seconds)',
    kind: 'number',
    placeholder: '10',
    hint: 'A proof ends it sooner.',
  },
];
const ADVANCED: FieldSpec[] = [
  {
    name: 'weightShare',
    label: 'How much weight counts (%)',
    kind: 'percent',
    placeholder: '50',
    hint: 'In how full a vehicle is. The rest is volume.',
  },
  {
    name: 'algorithm',
    label: 'Method',
    options: { AUTO: 'Loadwright’s own', HGA: 'The paper’s genetic algorithm' },
    hint: 'The paper’s only fills, and is there to compare with.',
  },
  { name: 'seed', label: 'Seed', kind: 'integer', placeholder: '1', hint: 'Another number gives another search.' },
];

export function SolveOptions({ plan, solver, close }: { plan: Plan; solver: Solver; close(): void }): ReactNode {
  const last = lastOptionsOf(plan);
  const versions = plan.versions.nodes.map(({ id, number }) => [id, `Version ${number}`]);
  const startFrom: FieldSpec = {
    name: 'startFromVersionId',
    label: 'Stay close to',
    options: { '': 'No earlier version', ...Object.fromEntries(versions) },
    hint: 'Of equally good plans, take the one that moves the fewest shipments.',
    wide: true,
  };
  const basic = versions.length > 0 ? [...BASIC, startFrom] : BASIC;
  async function submit(form: FormData): Promise<void> {
    if (await solver.start(readFields(form, [...basic, ...ADVANCED]))) close();
  }
  return (
    <Form attempt={solver} submit="Solve" onSubmit={submit}>
      <Fields specs={basic} values={last} />
      <MoreFields summary="Advanced">
        <Fields specs={ADVANCED} values={last} />
      </MoreFields>
    </Form>
  );
}
