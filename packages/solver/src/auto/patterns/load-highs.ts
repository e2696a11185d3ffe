import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded on first use, and once a thread. */
export function loadHighs(): Promise<Highs> {
  // Its typings describe a CommonJS module, whose default export would be one level deeper than it is.
  loading ??= import('highs').then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}

export function isHighsLoaded(): boolean {
  return loading !== undefined;
}
