import { type ReactNode, useEffect, useRef, useState } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { moment } from '../../format/dates.ts';
import { spelt } from '../../format/figures.ts';
import { useTeam } from '../../shell/session.ts';
import { InviteButton } from '../../team/invite-button.tsx';
import { StateBadge } from '../../ui/badge.tsx';
import { Link } from '../../ui/link.tsx';
import { Faults } from '../../ui/notice.tsx';
import { type Plan, useMayChange } from '../plan.ts';
import { type Step, StepDialog } from './step-dialog.tsx';
import type { Version } from './version.ts';

const SUBMIT = graphql(`
  mutation Submit($input: PlanVersionSubmitInput!) { result: planVersionSubmit(input: $input) { userErrors { code field message } } }
`);
const WITHDRAW = graphql(`
  mutation Withdraw($input: PlanVersionWithdrawInput!) { result: planVersionWithdraw(input: $input) { userErrors { code field message } } }
`);

interface ReviewProps {
  plan: Plan;
  version: Version;
  /** On the review page, someone who may approve is offered that decision only. */
  deciding: boolean;
}

/** Where the version stands, and the steps that this person can take from there. */
export function Review({ plan, version, deciding }: ReviewProps): ReactNode {
  const { may } = useTeam();
  const mayChange = useMayChange(plan);
  const { id: versionId, state, approval, staleChanges } = version;
  const submit = useAction(SUBMIT);
  const withdraw = useAction(WITHDRAW);
  const [open, setOpen] = useState<Step>();
  const [decidedAt, setDecidedAt] = useState<number>();
  const stale = staleChanges.length > 0 || version.approvalConflicts.length > 0;
  const waiting = state === 'SUBMITTED';
  const [last] = [submit, withdraw].sort((a, b) => (b.endedAt ?? 0) - (a.endedAt ?? 0));
  const standing = useRef<HTMLParagraphElement>(null);
  // A step takes its own button away, and the keyboard's place with it.
  useEffect(() => {
    if ((last.endedAt || decidedAt) && document.activeElement === document.body) standing.current?.focus();
  }, [last.endedAt, decidedAt]);
  const offer = (step: Step, className = 'button'): ReactNode => (
    <button type="button" className={className} onClick={() => setOpen(step)}>
      {step}
    </button>
  );
  const done = (): void => {
    setOpen(undefined);
    setDecidedAt(Date.now());
  };

  return (
    <div className="space-y-3 px-4 py-3">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div className="flex min-w-0 flex-1 basis-72 items-baseline gap-2">
          <StateBadge state={state} />
          <div className="min-w-0">
            <p ref={standing} tabIndex={-1} className="outline-none">
              {standingOf(version)}
            </p>
            {waiting && may('APPROVER') && <p className="text-muted">{approval.viewerObstacle}</p>}
          </div>
        </div>
        <div className="flex flex-wrap gap-2">
          {state === 'DRAFT' && mayChange && (
            <button
              type="button"
              className="button primary"
              disabled={stale || submit.busy}
              onClick={() => submit.run({ versionId })}
            >
              Submit for approval
            </button>
          )}
          {waiting && may('ADMIN') && !deciding && <InviteButton />}
          {waiting && may('PLANNER') && !(deciding && !approval.viewerObstacle) && (
            <button
              type="button"
              className="button"
              disabled={withdraw.busy}
              onClick={() => withdraw.run({ versionId })}
            >
              Withdraw
            </button>
          )}
          {waiting && may('APPROVER') && offer('Reject')}
          {waiting && !approval.viewerObstacle && !stale && offer('Approve', 'button primary')}
          {state === 'APPROVED' && may('APPROVER') && offer('Revoke')}
          {state === 'APPROVED' && mayChange && offer('Dispatch')}
          {(state === 'APPROVED' || state === 'DISPATCHED') && (
            <Link href={`/history?from=${plan.departureDate}&to=${plan.departureDate}&by=DAY`} className="button">
              See it in the history
            </Link>
          )}
        </div>
      </div>
      <Faults faults={last.faults} />
      {/* Apart from its button, so that what is typed outlasts a colleague's step. */}
      {open && <StepDialog step={open} version={version} done={done} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function standingOf({ state, submittedBy, approval, reviews, dispatch }: Version): string {
  if (dispatch) return deed('Dispatched', dispatch.dispatchedBy.name, dispatch.dispatchedAt, dispatch.comment);
  const last = reviews.at(-1);
  if (state === 'DRAFT') return 'Nothing is reserved until a version is approved.';
  if (state === 'SUPERSEDED') return 'A later version of this plan was approved.';
  if (state === 'SUBMITTED' || !last) {
    const count = approval.required > 1 ? ` It has ${approval.given} of ${approval.required}.` : '';
    return `${submittedBy?.name} asks for approval.${count}`;
  }
  return deed(spelt(last.decision), last.reviewer.name, last.createdAt, last.comment);
}

const deed = (what: string, who: string, when: string, comment: string | null): string =>
  `${what} by ${who}, ${moment(when)}${comment ? `: “${comment}”` : '.'}`;
