import type { ReactNode } from 'react';
import { Gate } from '../shell/gate.tsx';
import { Link } from '../ui/link.tsx';

export const metadata = { title: 'No such page' };

export default function NotFound(): ReactNode {
  return (
    <Gate title="There is no such page" note="The link may be cut short, or out of date.">
      <Link href="/" className="button primary">
        Go to the home page
      </Link>
    </Gate>
  );
}
