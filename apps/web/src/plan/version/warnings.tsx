import type { ReactNode } from 'react';
import { daysFromToday } from '../../format/dates.ts';
import { useTeam } from '../../shell/session.ts';
import { Notice, Sentences } from '../../ui/notice.tsx';
import { isUnderway, type Plan } from '../plan.ts';
import { optionsOf, type Solver } from '../use-solve.ts';
import type { Version } from './version.ts';

/** What has happened since the version was made, while that can still be acted on. */
export function Warnings({ plan, version, solver }: { plan: Plan; version: Version; solver: Solver }): ReactNode {
  const planner = useTeam().may('PLANNER');
  const { id, number, state, staleChanges, approvalConflicts } = version;
  const pending = state === 'DRAFT' || state === 'SUBMITTED';
  const yetToLeave = state === 'APPROVED' && plan.departureDate >= daysFromToday(0);
  const sentences = [...staleChanges, ...approvalConflicts.map((message) => ({ message }))];
  if (sentences.length === 0 || !(pending || yetToLeave)) return null;

  const runs = plan.runs.nodes;
  const options = optionsOf(runs.find((run) => run.version?.number === number));
  const action = planner && (
    <button
      type="button"
      className="button"
      disabled={solver.busy || runs.some(isUnderway)}
      onClick={() => solver.start({ ...options, algorithm: 'AUTO', startFromVersionId: id })}
    >
      Solve again, moving little
    </button>
  );
  return (
    <Notice tone="warn" action={action}>
      <p className="font-medium">This version is out of date{pending && ', and cannot be approved'}.</p>
      <Sentences of={sentences} />
    </Notice>
  );
}
