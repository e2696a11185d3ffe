'use client';
import { type ReactNode, useState } from 'react';
import { nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { useView } from '../ui/use-view.ts';
import { FileChooser } from './file-chooser.tsx';
import { FileReview } from './file-review.tsx';
import { ImportDone } from './import-done.tsx';
import { API_KINDS, CHOICES, type Imported, type Kind, NOUNS } from './report.ts';
import { filesInReview } from './use-kept.ts';
import type { ChosenFile } from './use-preview.ts';

export function ImportPage(): ReactNode {
  const kind = useView().choice('kind', NOUNS);
  return <Import key={kind} kind={kind} />;
}

function Import({ kind }: { kind: Kind }): ReactNode {
  const { id: teamId, may } = useTeam();
  const choices = useData(CHOICES, { teamId, kind: API_KINDS[kind] });
  const place = `${teamId} ${kind}`;
  const [file, setFile] = useState(filesInReview.get(place));
  const [imported, setImported] = useState<Imported>();
  const title = `Import ${kind}`;
  const other = kind === 'shipments' ? 'vehicles' : 'shipments';
  function review(chosen: ChosenFile): void {
    filesInReview.set(place, chosen);
    setFile(chosen);
  }
  function finish(result: Imported): void {
    filesInReview.delete(place);
    setImported(result);
  }
  function startAgain(): void {
    filesInReview.delete(place);
    setFile(undefined);
    setImported(undefined);
  }

  if (!may('PLANNER'))
    return (
      <Page title={title}>
        <Empty
          title="Importing takes the planner role"
          note="An admin of your team can give it to you."
          actions={
            <Link href={kind === 'vehicles' ? '/fleet' : '/shipments'} className="button">
              See the {kind}
            </Link>
          }
        />
      </Page>
    );
  if (imported)
    return (
      <Page title={title}>
        <ImportDone kind={kind} imported={imported} startAgain={startAgain} />
      </Page>
    );
  const action = file ? (
    <button type="button" className="button" onClick={startAgain}>
      Choose another file
    </button>
  ) : (
    <Link href={`/import?kind=${other}`} className="button">
      Import {other} instead
    </Link>
  );
  return (
    <Page
      title={title}
      note="You see how the file is read first. Nothing is stored until you confirm."
      actions={action}
    >
      <Loaded from={choices}>
        {(data) =>
          file ? (
            <FileReview
              kind={kind}
              file={file}
              choices={data.importChoices}
              batches={nodeOf(data, 'Team')?.batches.nodes ?? []}
              onImported={finish}
            />
          ) : (
            <FileChooser kind={kind} choices={data.importChoices} onChosen={review} />
          )
        }
      </Loaded>
    </Page>
  );
}
