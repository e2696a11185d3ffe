'use client';
import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { readScreenAgain } from '../api/read-screen.ts';
import { useData } from '../api/use-data.ts';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Loaded, Page, Section } from '../ui/layout.tsx';
import { OidcButton } from './oidc-button.tsx';
import { PasswordForm } from './password-form.tsx';
import { NAME, useAuth } from './use-auth.ts';

const ACCOUNT = graphql(`query Account { viewer { name email } viewerSignInMethods oidcProviderName }`);

export function AccountPage(): ReactNode {
  const account = useData(ACCOUNT, {});
  return (
    <Page title="Account" note={account.data?.viewer?.email}>
      <Loaded from={account}>
        {({ viewer, viewerSignInMethods: methods, oidcProviderName: provider }) =>
          viewer && (
            <div className="max-w-lg space-y-4">
              <Panel title="Name" note="As colleagues see it, in all your teams.">
                <NameForm name={viewer.name} />
              </Panel>
              {methods.includes('PASSWORD') ? (
                <Panel title="Password" note="Changing it signs you out everywhere else.">
                  <PasswordForm email={viewer.email} />
                </Panel>
              ) : (
                <Section title="Password" note="You have none. Whoever runs this server can give you one." />
              )}
              {provider &&
                (methods.includes('OIDC') ? (
                  <Section title="Single sign-on" note={`Connected. You can sign in with ${provider}.`} />
                ) : (
                  <Panel title="Single sign-on" note={`Your address at ${provider} must be ${viewer.email}.`}>
                    <OidcButton destination="/account" retry="/account" connect />
                  </Panel>
                ))}
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}

function Panel({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactNode {
  return (
    <Section title={title} note={note}>
      <div className="px-4 pb-4">{children}</div>
    </Section>
  );
}

function NameForm({ name }: { name: string }): ReactNode {
  const client = useApolloClient();
  const update = useAuth('update-user');
  async function submit(form: FormData): Promise<void> {
    if (await update.run(readFields(form, [NAME]))) await readScreenAgain(client, 'everything');
  }
  const saved = (
    <span role="status" className="text-muted">
      {update.endedAt && update.faults.length === 0 && 'Saved.'}
    </span>
  );
  return (
    <Form attempt={update} submit="Save name" onSubmit={submit} aside={saved}>
      <Fields specs={[NAME]} values={{ name }} />
    </Form>
  );
}
