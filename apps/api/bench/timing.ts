/** In whole milliseconds. */
export async function timed(step: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await step();
  return Math.round(performance.now() - start);
}

/** By nearest rank. */
export const percentile = (times: number[], rank: number): number =>
  times.toSorted((a, b) => a - b)[Math.ceil((rank / 100) * times.length) - 1];
