import { MessageSquare } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { moment } from '../../format/dates.ts';
import { useTeam } from '../../shell/session.ts';
import { Badge, StateBadge } from '../../ui/badge.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Section } from '../../ui/layout.tsx';
import { type Discussion, type Load, loadName, type Version } from './version.ts';

const COMMENT = graphql(`
  mutation Comment($input: CommentCreateInput!) { result: commentCreate(input: $input) { userErrors { code field message } } }
`);

interface Subject {
  version: Version;
  /** Without one: the whole version. */
  load?: Load;
}

/** Shown once there is more to it than the one decision that the version's state already names. */
export function Comments({ version }: { version: Version }): ReactNode {
  const { comments, reviews, state } = version;
  const named = ['APPROVED', 'REJECTED'].includes(state) ? 1 : 0;
  if (comments.length === 0 && reviews.length <= named) return null;
  return (
    <Section title="Discussion" actions={<CommentButton version={version} label="Reply" />}>
      <Thread {...version} withLoads />
    </Section>
  );
}

/** Comments and decisions, oldest first. */
export function Thread({ comments, reviews, withLoads }: Discussion & { withLoads?: boolean }): ReactNode {
  const entries = [
    ...comments.map(({ id, author, createdAt, load, body }) => {
      const label = withLoads && load && <Badge tone="accent">{loadName(load)}</Badge>;
      return { id, author, createdAt, body, label };
    }),
    ...reviews.map(({ reviewer: author, createdAt, decision, comment: body }) => {
      return { id: createdAt + decision, author, createdAt, body, label: <StateBadge state={decision} /> };
    }),
  ].sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  return (
    <ol>
      {entries.map(({ id, author, createdAt, label, body }) => (
        <li key={id} className="space-y-0.5 border-t border-line px-4 py-2.5">
          <p className="flex flex-wrap items-baseline gap-x-2">
            <b className="font-medium">{author.name}</b> {label}
            <span className="text-xs text-muted">{moment(createdAt)}</span>
          </p>
          {body && <p className="whitespace-pre-line">{body}</p>}
        </li>
      ))}
    </ol>
  );
}

export function CommentButton({ version, load, label = 'Comment' }: Subject & { label?: string }): ReactNode {
  if (!useTeam().may('PLANNER')) return null;
  const title = `Comment on ${load ? loadName(load) : `version ${version.number}`}`;
  const icon = (
    <>
      <MessageSquare aria-hidden className="size-4" />
      <span className="sr-only">{title}</span>
    </>
  );
  return (
    <DialogButton
      label={load ? icon : label}
      title={title}
      className={load ? 'rounded p-1 text-muted hover:bg-well' : 'button'}
    >
      {(close) => <CommentForm version={version} load={load} close={close} />}
    </DialogButton>
  );
}

function CommentForm({ version, load, close }: Subject & { close(): void }): ReactNode {
  const id = useId();
  const comment = useAction(COMMENT);
  const send = async (form: FormData): Promise<unknown> =>
    (await comment.run({ versionId: version.id, loadId: load?.id, body: `${form.get('body')}` })) && close();
  return (
    <Form attempt={comment} submit="Send" onSubmit={send}>
      <div className="space-y-1">
        <label htmlFor={id} className="block font-medium">
          Your comment
        </label>
        <textarea id={id} name="body" required rows={4} className="control h-auto w-full py-2" ref={focusOnceOpen} />
      </div>
    </Form>
  );
}

/** The dialog opens after its contents have mounted. */
function focusOnceOpen(box: HTMLTextAreaElement | null): void {
  requestAnimationFrame(() => box?.focus());
}
