'use client';
import type { ReactNode } from 'react';
import { Empty, Page } from '../ui/layout.tsx';
import { Gate } from './gate.tsx';

const TITLE = 'Something went wrong';
const ADVICE = 'What was saved is safe. If loading it again does not help, tell whoever runs this server.';

/** Full loads, because the cause may be a script that the server no longer has since an upgrade. */
const WAYS_OUT = (
  <>
    <button type="button" className="button primary" onClick={() => location.reload()}>
      Load it again
    </button>
    <a href="/" className="button">
      Go to the home page
    </a>
  </>
);

/** In place of a team's page that threw. The sidebar stays. */
export function PageCrash(): ReactNode {
  return (
    <Page title={TITLE}>
      <Empty title="This page could not be shown" note={ADVICE} actions={WAYS_OUT} />
    </Page>
  );
}

/** In place of anything else that threw. */
export function Crash(): ReactNode {
  return (
    <Gate title={TITLE} note={ADVICE}>
      <div className="flex flex-wrap gap-2">{WAYS_OUT}</div>
    </Gate>
  );
}
