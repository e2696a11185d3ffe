export interface Pair {
  first: string;
  second: string;
}

/** The same in either order. */
export const keyOf = ({ first, second }: Pair): string => JSON.stringify([first, second].sort());

export function pairOf(key: string): Pair {
  const [first, second] = JSON.parse(key);
  return { first, second };
}
