import type { ReactNode } from 'react';
import type { ResultOf } from '../api/graphql.ts';
import { counted } from '../format/figures.ts';
import type { SUBMITTED_VERSION } from '../inbox/submitted-versions.tsx';
import { reviewUrl } from '../plans/plan-table.tsx';
import { useTeam, useToday } from '../shell/session.ts';
import { Link } from '../ui/link.tsx';
import { relativeDay } from './days.ts';
import { Panel, Row, Rows } from './panel.tsx';

type Version = ResultOf<typeof SUBMITTED_VERSION>;

const MOST_SHOWN = 5;
const INBOX = { href: '/inbox', label: 'Open inbox' };

/** What this person may approve, and what they wait for. A viewer has neither. */
export function Approvals({ waiting, submitted }: { waiting: Version[]; submitted: Version[] }): ReactNode {
  const { may } = useTeam();
  const withOthers = submitted.filter(({ id }) => !waiting.some((version) => version.id === id));
  return (
    <>
      {may('APPROVER') && <Versions title="Waiting for approval" action="Review" versions={waiting} />}
      {withOthers.length > 0 && <Versions title="Submitted by you" action="Open" versions={withOthers} />}
    </>
  );
}

function Versions({ title, action, versions }: { title: string; action: string; versions: Version[] }): ReactNode {
  const today = useToday();
  return (
    <Panel title={title} count={versions.length} more={INBOX}>
      <Rows none="Nothing waits for you.">
        {versions.slice(0, MOST_SHOWN).map(({ id, number, plan, submittedBy, approval, loadCount }) => (
          <Row
            key={id}
            href={reviewUrl(plan.id, number)}
            title={`${plan.name}, version ${number}`}
            details={[
              relativeDay(plan.departureDate, today),
              counted(loadCount, 'vehicle'),
              approval.required > 1 && `${approval.given} of ${approval.required} approvals`,
              submittedBy && `from ${submittedBy.name}`,
            ]}
          >
            <Link href={reviewUrl(plan.id, number)} className="button relative">
              {action}
            </Link>
          </Row>
        ))}
      </Rows>
    </Panel>
  );
}
