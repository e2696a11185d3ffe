import type { ReactNode } from 'react';
import { Empty } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { historyUrl, type Question } from './question.ts';

export function NoLoads({ question }: { question: Question }): ReactNode {
  if (Object.values(question.filter).every((value) => value === undefined))
    return <Empty title="No approved loads in this period" note="Choose a longer one, such as All time." />;
  const clear = (
    <Link href={historyUrl({ ...question, filter: {} }, {})} className="button">
      Clear the filters
    </Link>
  );
  return <Empty title="No loads match" note="Nothing in this period fits all the filters." actions={clear} />;
}
