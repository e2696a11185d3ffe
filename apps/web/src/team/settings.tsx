import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { Stats } from '../ui/meter.tsx';

const UPDATE = graphql(`
  mutation UpdateTeam($input: TeamUpdateInput!) { result: teamUpdate(input: $input) { userErrors { code field message } } }
`);

const FIELDS: FieldSpec[] = [
  { name: 'name', label: 'Team name', required: true, wide: true },
  { name: 'currency', label: 'Currency', required: true, hint: 'Such as EUR. Costs are not converted.' },
  { name: 'requiredApprovals', label: 'Approvals needed', kind: 'integer', required: true },
  {
    name: 'allowSelfApproval',
    label: 'People may approve their own versions',
    kind: 'checkbox',
    hint: 'A team’s only approver always may.',
    wide: true,
  },
];

export function Settings({ policy }: { policy: { requiredApprovals: number; allowSelfApproval: boolean } }): ReactNode {
  const { id: teamId, name, currency, may } = useTeam();
  const update = useAction(UPDATE);
  const values = { ...policy, name, currency };
  const change = may('ADMIN') && (
    <DialogButton label="Change settings" title="Team settings">
      {(close) => (
        <Form
          attempt={update}
          submit="Save"
          onSubmit={async (form) =>
            (await update.run({ teamId, ...readFields<object>(form, FIELDS, values) })) && close()
          }
        >
          <Fields specs={FIELDS} values={values} />
        </Form>
      )}
    </DialogButton>
  );
  return (
    <Section title="Settings" actions={change}>
      <div className="px-4 pb-4">
        <Stats
          figures={{
            Currency: currency,
            'Approvals needed': `${policy.requiredApprovals}`,
            'Approving one’s own version': policy.allowSelfApproval ? 'Allowed' : 'Only a sole approver',
          }}
        />
      </div>
    </Section>
  );
}
