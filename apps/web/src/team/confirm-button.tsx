import type { ReactNode } from 'react';
import type { Attempt } from '../api/use-action.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';

interface ConfirmButtonProps {
  label: ReactNode;
  question: string;
  /** What will follow. */
  children: ReactNode;
  submit: string;
  attempt: Attempt;
  onConfirm(): Promise<unknown>;
  className?: string;
}

/** For what cannot be undone. The dialog closes when `onConfirm` gives something back. */
export function ConfirmButton(props: ConfirmButtonProps): ReactNode {
  const { label, question, children, submit, attempt, onConfirm, className = 'link py-1' } = props;
  return (
    <DialogButton label={label} title={question} className={className}>
      {(close) => (
        <Form
          attempt={attempt}
          submit={submit}
          onSubmit={async () => (await onConfirm()) && close()}
          aside={
            <button type="button" className="button" onClick={close}>
              Cancel
            </button>
          }
        >
          <p>{children}</p>
        </Form>
      )}
    </DialogButton>
  );
}
