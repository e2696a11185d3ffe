import { ChartColumn, ClipboardList, House, Inbox, Package, Truck, Users } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignOutButton } from '../accounts/sign-out-button.tsx';
import { spelt } from '../format/figures.ts';
import { InboxCount } from '../inbox/inbox-count.tsx';
import { Options } from '../ui/form.tsx';
import { useView } from '../ui/use-view.ts';
import { Brand } from './brand.tsx';
import { enterTeam, type Team, useTeam } from './session.ts';

const PAGES = [
  { href: '/', label: 'Home', Icon: House },
  { href: '/inbox', label: 'Inbox', Icon: Inbox },
  { href: '/plans', label: 'Plans', Icon: ClipboardList },
  { href: '/shipments', label: 'Shipments', Icon: Package },
  { href: '/fleet', label: 'Fleet', Icon: Truck },
  { href: '/history', label: 'History', Icon: ChartColumn },
  { href: '/team', label: 'Team', Icon: Users },
];

/** Where the pages that have no link of their own belong. */
const SECTIONS: Record<string, string> = {
  '/plan': '/plans',
  '/adjust': '/plans',
  '/review': '/plans',
  '/audit': '/team',
};

export function Sidebar({ viewerName, teams }: { viewerName: string; teams: Team[] }): ReactNode {
  const team = useTeam();
  const page = usePathname();
  const imported = useView().get('kind') === 'vehicles' ? '/fleet' : '/shipments';
  const path = page === '/import' ? imported : (SECTIONS[page] ?? page);
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-2 border-b border-line bg-card p-3 md:sticky md:top-0 md:h-dvh md:w-52 md:flex-col md:flex-nowrap md:items-stretch md:border-r md:border-b-0">
      <div className="flex md:px-2 md:pt-2">
        <Brand compact={teams.length > 1} />
      </div>
      <div className="min-w-0 flex-1 md:flex-none md:pb-2">
        {teams.length === 1 ? (
          <p className="truncate text-muted md:px-2">{team.name}</p>
        ) : (
          <select
            aria-label="Team"
            className="control w-full truncate"
            value={team.id}
            onChange={({ target }) => enterTeam(target.value)}
          >
            <Options labels={Object.fromEntries(teams.map(({ id, name }) => [id, name]))} />
          </select>
        )}
      </div>
      <nav className="order-last flex w-full justify-between overflow-x-auto md:order-none md:flex-1 md:flex-col md:justify-start md:gap-0.5 md:overflow-visible">
        {PAGES.map(({ href, label, Icon }) => (
          <Link
            key={href}
            href={href}
            aria-current={path === href ? 'page' : undefined}
            className="flex items-center gap-1 rounded-md px-1.5 py-2 font-medium max-sm:text-xs md:gap-2.5 md:px-2 text-muted hover:bg-well aria-[current]:bg-accent-soft aria-[current]:text-accent"
          >
            <Icon aria-hidden className="hidden size-4 md:block" />
            {label}
            {href === '/inbox' && <InboxCount key={team.id} />}
          </Link>
        ))}
      </nav>
      <div className="space-y-1 md:border-t md:border-line md:px-2 md:pt-3">
        <p className="hidden truncate md:block">
          {viewerName} <span className="text-muted">· {spelt(team.viewerRole)}</span>
        </p>
        <div className="flex items-center gap-3">
          <Link href="/account" className="link">
            Account
          </Link>
          <SignOutButton destination="/sign-in" />
        </div>
      </div>
    </header>
  );
}
