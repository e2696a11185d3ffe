import { useRef } from 'react';

type WithKey = <Input extends object>(input: Input) => Input & { idempotencyKey: string };

/** Adds a key to a request: the same as last time if the request is, so that pressing again makes no second copy. */
export function useIdempotencyKey(): WithKey {
  const last = useRef<{ request: string; key: string }>(undefined);
  return (input) => {
    const request = JSON.stringify(input);
    // Not `randomUUID`, which a page served over plain HTTP lacks.
    if (last.current?.request !== request)
      last.current = { request, key: crypto.getRandomValues(new Uint32Array(4)).join('-') };
    return { ...input, idempotencyKey: last.current.key };
  };
}
