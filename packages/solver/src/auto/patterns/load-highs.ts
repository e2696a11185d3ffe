import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded on first use, and once a thread. */
export function loadHighs(): Promise<Highs> {
  // Its typings are those of its CommonJS build, where the loader sits one level deeper.
  loading ??= import('highs').then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}

export function isHighsLoaded(): boolean {
  return loading !== undefined;
}
