import type { ReactNode } from 'react';
import { daysFromToday } from '../../format/dates.ts';
import { Notice, Sentences } from '../../ui/notice.tsx';
import { isClosed, isUnderway, type Plan, useMayChange } from '../plan.ts';
import { optionsOf, type Solver } from '../runs/use-solve.ts';
import { isPending, type Version } from './version.ts';

/** What has happened since the version was made, while that can still be acted on. */
export function Warnings({ plan, version, solver }: { plan: Plan; version: Version; solver?: Solver }): ReactNode {
  const mayChange = useMayChange(plan);
  const { id, state, staleChanges, approvalConflicts } = version;
  const pending = isPending(version);
  const yetToLeave = state === 'APPROVED' && plan.departureDate >= daysFromToday(0);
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
      <Sentences of={sentences} />
    </Notice>
  );
}
