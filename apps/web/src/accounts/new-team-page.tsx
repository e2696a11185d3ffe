'use client';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { DemoOffer } from '../demo/demo-offer.tsx';
import { Gate } from '../shell/gate.tsx';
import { enterTeam, SESSION } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Link } from '../ui/link.tsx';
import { SignOutButton } from './sign-out-button.tsx';

export const CREATE_TEAM = graphql(`
  mutation CreateTeam($input: TeamCreateInput!) {
    result: teamCreate(input: $input) { team { id } userErrors { code field message } }
  }
`);

const FIELDS: FieldSpec[] = [{ name: 'name', label: 'Team name', required: true, wide: true }];

export function NewTeamPage(): ReactNode {
  const createTeam = useAction(CREATE_TEAM);
  const hasTeam = useData(SESSION, {}).data?.teams.length;
  async function submit(form: FormData): Promise<void> {
    const created = await createTeam.run(readFields(form, FIELDS));
    if (created?.team) enterTeam(created.team.id);
  }
  return (
    <Gate
      title="Start a team"
      note="It has its own shipments, fleet and plans. To join a team, open your invitation link."
    >
      <Form
        attempt={createTeam}
        submit="Create team"
        onSubmit={submit}
        aside={
          hasTeam ? (
            <Link href="/team" className="link">
              Back
            </Link>
          ) : (
            <div className="flex items-center gap-3">
              <Link href="/account" className="link">
                Account
              </Link>
              <SignOutButton destination="/sign-in" />
            </div>
          )
        }
      >
        <Fields specs={FIELDS} />
      </Form>
      <div className="border-t border-line pt-4">
        <DemoOffer />
      </div>
    </Gate>
  );
}
