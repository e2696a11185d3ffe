import type { ReactNode } from 'react';
import { moment } from '../format/dates.ts';
import { CopyBox } from './copy-box.tsx';

export interface Invited {
  token: string;
  email: string;
  expiresAt: string;
}

export function InvitationLink({ token, email, expiresAt }: Invited): ReactNode {
  return (
    <div className="space-y-3">
      <p>
        Send this link to {email}. It works once, until {moment(expiresAt)}, and is shown only now.
      </p>
      <CopyBox label="Invitation link" text={`${location.origin}/join#${token}`} />
      {/^(localhost|127\.)/.test(location.hostname) && (
        <p className="text-muted">
          This address opens only on this computer. For others, start Loadwright with{' '}
          <code className="whitespace-nowrap">--host</code>.
        </p>
      )}
    </div>
  );
}
