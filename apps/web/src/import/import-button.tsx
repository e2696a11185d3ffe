import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '../ui/link.tsx';
import type { Kind } from './report.ts';

export function ImportButton({ kind }: { kind: Kind }): ReactNode {
  return (
    <Link href={`/import?kind=${kind}`} className="button">
      <Upload aria-hidden />
      <span>
        Import <span className="max-sm:sr-only">{kind}</span>
      </span>
    </Link>
  );
}
