import { useCallback, useEffect, useState } from 'react';
import type { Draft } from './draft.ts';

interface Step {
  draft: Draft;
  /** What led to it, as a sentence. */
  said?: string;
}

export interface History {
  draft: Draft;
  /** What just happened, as a sentence. */
  said?: string;
  changed: boolean;
  /** Undefined when there is nothing to undo. */
  undo?(): void;
  redo?(): void;
  push(draft: Draft, said: string): void;
  /** Once it is saved, the browser need not keep it. */
  forget(): void;
}

const MOST_STEPS = 200;

/** The steps of an edit. The latest is kept in the browser, so that a reload or a closed tab loses nothing. */
export function useHistory(versionId: string, original: Draft): History {
  const key = `loadwright.draft.${versionId}`;
  const [{ steps, at, said }, setState] = useState(() => {
    const kept = recall(key);
    const said = kept && 'Your unsaved changes are back.';
    return { steps: [{ draft: original }, ...(kept ? [{ draft: kept, said }] : [])] as Step[], at: kept ? 1 : 0, said };
  });
  const { draft } = steps[at];
  const changed = draft !== original;
  useEffect(() => remember(key, changed ? draft : undefined), [key, changed, draft]);

  const push = useCallback((next: Draft, sentence: string): void => {
    setState((state) => {
      const [first, ...rest] = [...state.steps.slice(0, state.at + 1), { draft: next, said: sentence }];
      const kept = [first, ...rest.slice(-MOST_STEPS)];
      return { steps: kept, at: kept.length - 1, said: sentence };
    });
  }, []);
  return {
    draft,
    said,
    changed,
    push,
    undo: at > 0 ? () => setState({ steps, at: at - 1, said: `Undone: ${steps[at].said}` }) : undefined,
    redo: at < steps.length - 1 ? () => setState({ steps, at: at + 1, said: steps[at + 1].said }) : undefined,
    forget: () => remember(key, undefined),
  };
}

function recall(key: string): Draft | undefined {
  try {
    const kept = JSON.parse(localStorage.getItem(key) ?? 'null');
    return kept?.loads && kept.pins ? kept : undefined;
  } catch {
    return undefined;
  }
}

function remember(key: string, draft: Draft | undefined): void {
  try {
    if (draft) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
  } catch {
    // A browser whose storage is full or off still edits; only a reload then loses the changes.
  }
}
