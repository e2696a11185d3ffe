import Link from 'next/link';
import type { ReactNode } from 'react';
import { Gate } from '../shell/gate.tsx';

export default function NotFound(): ReactNode {
  return (
    <Gate title="There is no such page">
      <Link href="/" className="button primary">
        Go to the home page
      </Link>
    </Gate>
  );
}
