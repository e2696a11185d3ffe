import './styles.css';
import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { ApiProvider } from '../api/api-provider.tsx';

export const metadata: Metadata = { title: { default: 'Loadwright', template: '%s · Loadwright' } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <ApiProvider>
          <Suspense>{children}</Suspense>
        </ApiProvider>
      </body>
    </html>
  );
}
