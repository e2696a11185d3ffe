/** Something as wide as the page that is never cut. */
export interface Strip {
  height: number;
  /** The next strip goes on the same page, if any page could hold both. */
  keepWithNext?: boolean;
  /** What goes above it when it starts a page, such as its table's headings. */
  carried?: Strip[];
  draw(top: number): void;
}

export const heightOf = (strips: Strip[]): number => strips.reduce((sum, { height }) => sum + height, 0);

export const gap = (height: number): Strip => ({ height, draw(): void {} });

export const keptTogether = (strips: Strip[]): Strip[] => strips.map((strip) => ({ ...strip, keepWithNext: true }));

export function paginate(strips: Strip[], room: number): Strip[][] {
  const pages: Strip[][] = [[]];
  let used = 0;
  const place = (group: Strip[]): void => {
    if (used > 0 && used + heightOf(group) > room) {
      pages.push([...(group[0].carried ?? [])]);
      used = heightOf(pages[pages.length - 1]);
    }
    pages[pages.length - 1].push(...group);
    used += heightOf(group);
  };
  let group: Strip[] = [];
  for (const [index, strip] of strips.entries()) {
    group.push(strip);
    if (strip.keepWithNext && index < strips.length - 1) continue;
    if (heightOf(group[0].carried ?? []) + heightOf(group) <= room) place(group);
    else for (const part of group) place([part]);
    group = [];
  }
  return pages;
}
