import type { ReactNode } from 'react';
import { day } from '../../format/dates.ts';
import { inUnits } from '../../format/in-units.ts';
import { useUnits } from '../../format/units.ts';
import { useToday } from '../../shell/session.ts';
import { Notice, Sentences } from '../../ui/notice.tsx';
import { isClosed, isUnderway, type Plan, useMayChange } from '../plan.ts';
import { optionsOf, type Solver } from '../runs/use-solve.ts';
import { isPending, type Version } from './version.ts';

/** What has happened since the version was made, while that can still be acted on. */
export function Warnings({ plan, version, solver }: { plan: Plan; version: Version; solver?: Solver }): ReactNode {
  const mayChange = useMayChange(plan);
  const today = useToday();
  const { id, state, staleChanges, approvalConflicts } = version;
  const pending = isPending(version);
  const yetToLeave = state === 'APPROVED' && plan.departureDate >= today;
  const sentences = [...staleChanges, ...approvalConflicts.map((message) => ({ message }))];
  if (sentences.length === 0 || isClosed(plan) || !(pending || yetToLeave)) return null;

  const replan = (label: string, keepLoads: boolean, title: string): ReactNode => (
    <button
      type="button"
      className="button"
      title={title}
      disabled={solver?.busy || plan.runs.nodes.some(isUnderway)}
      onClick={() => solver?.start({ ...optionsOf(version.run), algorithm: 'AUTO', startFromVersionId: id, keepLoads })}
    >
      {label}
    </button>
  );
  const action = solver && mayChange && (
    <>
      {replan('Re-plan, moving little', true, 'Everything that still fits stays where it is.')}
      {replan('Find the best plan', false, 'Of equally good plans, it takes the one nearest to this version.')}
    </>
  );
  return (
    <Notice tone="warn" action={action}>
      <p className="font-medium">This version is out of date{pending && ', and cannot be approved'}.</p>
      <Changes of={sentences} />
    </Notice>
  );
}

export function Changes({ of }: { of: { message: string }[] }): ReactNode {
  const units = useUnits();
  return <Sentences of={of.map(({ message }) => ({ message: inUnits(message, units) }))} />;
}

/** What does not make a version out of date, but what whoever approves it should know. */
export function Cautions({ plan, version }: { plan: Plan; version: Version }): ReactNode {
  const early = version.loads
    .flatMap(({ lines }) => lines)
    .flatMap(({ reference, shipment: { readyDate } }) =>
      readyDate && readyDate > plan.departureDate
        ? `"${reference}" is loaded, but not ready until ${day(readyDate)}.`
        : [],
    );
  const missed = version.unloaded.flatMap(({ reference, shipment }) =>
    shipment.mustLoad && shipment.state === 'OPEN' ? `"${reference}" is left behind, but must now be loaded.` : [],
  );
  if (early.length + missed.length === 0 || !isPending(version) || isClosed(plan)) return null;
  return (
    <Notice tone="warn">
      <Sentences of={[...early, ...missed].map((message) => ({ message }))} />
    </Notice>
  );
}
