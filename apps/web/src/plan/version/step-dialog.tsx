import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Fields, Form } from '../../ui/form.tsx';
import { DispatchForm } from './dispatch-form.tsx';
import type { Version } from './version.ts';

const APPROVE = graphql(`
  mutation Approve($input: PlanVersionApproveInput!) { result: planVersionApprove(input: $input) { userErrors { code field message } } }
`);
const REJECT = graphql(`
  mutation Reject($input: PlanVersionRejectInput!) { result: planVersionReject(input: $input) { userErrors { code field message } } }
`);
const REVOKE = graphql(`
  mutation Revoke($input: PlanVersionRevokeInput!) { result: planVersionRevoke(input: $input) { userErrors { code field message } } }
`);

/** The steps of a version that ask for something first. */
export type Step = 'Approve' | 'Reject' | 'Revoke' | 'Dispatch';

interface StepProps {
  step: Step;
  version: Version;
  done(): void;
}

export function StepDialog({ onClose, ...props }: StepProps & { onClose(): void }): ReactNode {
  const { step, version } = props;
  const StepForm = { Approve: ApproveForm, Reject: ReasonForm, Revoke: ReasonForm, Dispatch: DispatchForm }[step];
  return (
    <Dialog
      title={`${step === 'Revoke' ? 'Revoke the approval of' : step} version ${version.number}`}
      onClose={onClose}
    >
      <StepForm {...props} />
    </Dialog>
  );
}

function ApproveForm({ version, done }: StepProps): ReactNode {
  const approve = useAction(APPROVE);
  const submit = async (form: FormData): Promise<unknown> =>
    (await approve.run({ versionId: version.id, comment: `${form.get('comment')}` })) && done();
  return (
    <Form attempt={approve} submit="Approve" onSubmit={submit}>
      <p>Once it is approved, no other plan can take its shipments or its vehicles for that day.</p>
      <Fields specs={[{ name: 'comment', label: 'Comment (optional)', wide: true }]} />
    </Form>
  );
}

function ReasonForm({ step, version, done }: StepProps): ReactNode {
  const action = useAction(step === 'Reject' ? REJECT : REVOKE);
  const submit = async (form: FormData): Promise<unknown> =>
    (await action.run({ versionId: version.id, reason: `${form.get('reason')}` })) && done();
  return (
    <Form attempt={action} submit={step} onSubmit={submit}>
      <Fields
        specs={[
          { name: 'reason', label: 'Reason', hint: 'The planner sees it on the version.', required: true, wide: true },
        ]}
      />
    </Form>
  );
}
