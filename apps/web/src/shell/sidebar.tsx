import { ChartColumn, ClipboardList, House, Inbox, Package, Truck, Users } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignOutButton } from '../accounts/sign-out-button.tsx';
import { spelt } from '../format/figures.ts';
import { InboxCount } from '../inbox/inbox-count.tsx';
import { Options } from '../ui/form.tsx';
import { Link } from '../ui/link.tsx';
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
    <header className="shrink-0 border-line bg-card max-md:border-b md:w-52 md:border-r">
      <div className="flex flex-wrap items-center gap-x-2 max-md:pt-1 md:sticky md:top-0 md:h-dvh md:flex-col md:flex-nowrap md:items-stretch md:gap-2 md:p-3">
        <div className="flex max-md:pl-4 md:px-2 md:pt-2">
          <Brand compact />
        </div>
        <div className="min-w-0 flex-1 md:flex-none md:pb-2">
          {teams.length === 1 ? (
            <p className="truncate max-md:py-2 max-md:font-medium md:px-2 md:text-muted">{team.name}</p>
          ) : (
            <select
              aria-label="Team"
              className="control max-w-full max-md:border-transparent max-md:pl-0 max-md:font-medium md:w-full"
              value={team.id}
              onChange={({ target }) => enterTeam(target.value)}
            >
              <Options labels={Object.fromEntries(teams.map(({ id, name }) => [id, name]))} />
            </select>
          )}
        </div>
        <nav className="order-last flex w-full overflow-x-auto max-md:px-1.5 max-md:pb-1.5 max-md:pt-1 md:order-none md:flex-1 md:flex-col md:gap-0.5 md:overflow-visible">
          {PAGES.map(({ href, label, Icon }) => (
            <Link
              key={href}
              href={href}
              aria-current={path === href ? 'page' : undefined}
              className="relative flex items-center rounded-md font-medium text-muted -outline-offset-2 hover:bg-well aria-[current]:bg-accent-soft aria-[current]:text-accent max-md:grow max-md:flex-col max-md:gap-0.5 max-md:px-1 max-md:py-1.5 max-md:text-[11px]/4 md:gap-2.5 md:p-2"
            >
              <Icon aria-hidden className="size-4" />
              {label}
              {href === '/inbox' && <InboxCount key={team.id} />}
            </Link>
          ))}
        </nav>
        <div className="space-y-1 max-md:pr-4 md:border-t md:border-line md:px-2 md:pt-3">
          <p className="hidden truncate md:block">
            {viewerName} <span className="text-muted">· {spelt(team.viewerRole)}</span>
          </p>
          <div className="flex items-center gap-3 text-xs [&>.link]:text-muted">
            <Link href="/account" className="link py-1">
              Account
            </Link>
            <SignOutButton destination="/sign-in" />
          </div>
        </div>
      </div>
    </header>
  );
}
