import { type ReactNode, useState } from 'react';
import { type Enum, graphql } from '../api/graphql.ts';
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

interface TeamSettings {
  name: string;
  currency: string;
  unitSystem: Enum<'UnitSystem'>;
  timeZone: string;
  requiredApprovals: number;
  allowSelfApproval: boolean;
}

const UNITS = { METRIC: 'Metric (kg, m³)', US: 'US (lb, ft³)' };

function fields({ timeZone }: TeamSettings): FieldSpec[] {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  // The browser's list leaves out UTC, and the other names that a zone goes by.
  const zones = [timeZone, here, 'UTC', ...Intl.supportedValuesOf('timeZone')];
  return [
    { name: 'name', label: 'Team name', required: true, wide: true },
    { name: 'unitSystem', label: 'Units', options: UNITS, hint: 'How figures are shown. None is changed.' },
    { name: 'currency', label: 'Currency', required: true, hint: 'Such as EUR. Costs are not converted.' },
    {
      name: 'timeZone',
      label: 'Time zone',
      options: Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])),
      hint: 'Where the team’s days begin and end.',
    },
    { name: 'requiredApprovals', label: 'Approvals needed', kind: 'integer', required: true },
    {
      name: 'allowSelfApproval',
      label: 'People may approve their own versions',
      kind: 'checkbox',
      hint: 'A team’s only approver always may.',
      wide: true,
    },
  ];
}

export function Settings({ stored }: { stored: TeamSettings }): ReactNode {
  const change = useTeam().may('ADMIN') && (
    <DialogButton label="Change settings" title="Team settings">
      {(close) => <SettingsForm stored={stored} onDone={close} />}
    </DialogButton>
  );
  return (
    <Section title="Settings" actions={change}>
      <div className="px-4 pb-4">
        <Stats
          figures={{
            Units: UNITS[stored.unitSystem],
            Currency: stored.currency,
            'Time zone': stored.timeZone.replaceAll('_', ' '),
            'Approvals needed': `${stored.requiredApprovals}`,
            'Approving one’s own version': stored.allowSelfApproval ? 'Allowed' : 'Only a sole approver',
          }}
        />
      </div>
    </Section>
  );
}

function SettingsForm({ stored, onDone }: { stored: TeamSettings; onDone(): void }): ReactNode {
  const { id: teamId } = useTeam();
  const update = useAction(UPDATE, { reads: 'everything' });
  // As the form opened, so that what a colleague changes meanwhile is not taken for an edit.
  const [shown] = useState(stored);
  const specs = fields(shown);
  async function submit(form: FormData): Promise<void> {
    if (await update.run({ teamId, ...readFields<object>(form, specs, shown) })) onDone();
  }
  return (
    <Form attempt={update} submit="Save" onSubmit={submit}>
      <Fields specs={specs} values={shown} />
    </Form>
  );
}
