import type { LoadingList } from '../version/loading-list.ts';
import { dayOf, stampOf, standingOf } from '../version/standing.ts';
import { gap, type Strip } from './paginate.ts';
import { BODY, MARGIN, type Paper, paragraph, rule, SMALL, STRONG } from './paper.ts';

const STAMP = { size: 13, bold: true };
const STAMP_WIDTH = 104;
const WATERMARK = { size: 130, bold: true, colour: '#ececec' };
const OUT_OF_DATE = 'Out of date: something has changed since it was made. Read the overview before you load.';

/** The top of every page, since the pages part company at the dock. The overview has in full what is cut short. */
export function letterhead(paper: Paper, list: LoadingList): Strip[] {
  const beside = { ...paper, width: paper.width - STAMP_WIDTH - 8 };
  return [
    { height: 0, draw: (top) => stamp(paper, stampOf(list), top) },
    ...paragraph(beside, list.planName, { size: 11, bold: true }, 2),
    ...paragraph(beside, `Loading list · Version ${list.number} · Departure: ${dayOf(list.departureDate)}`, BODY),
    ...paragraph(paper, standingOf(list), stampOf(list) === 'DRAFT' ? STRONG : BODY, 6),
    ...(list.changes.length > 0 ? paragraph(paper, OUT_OF_DATE, STRONG) : []),
    { height: 6, draw: (top) => rule(paper, top + 6, 0.8) },
    gap(10),
  ];
}

export function footer({ type, width }: Paper, left: string, right: string): void {
  const baseline = type.document.page.height - MARGIN + 6;
  type.draw(left, MARGIN, baseline, SMALL);
  type.draw(right, MARGIN + width, baseline, SMALL, 'right');
}

/** Pale, and drawn first, so that the cargo stays legible over it. */
export function watermark({ type }: Paper): void {
  const { document } = type;
  const [x, y] = [document.page.width / 2, document.page.height / 2];
  document.save().rotate(-45, { origin: [x, y] });
  type.draw('DRAFT', x - type.widthOf('DRAFT', WATERMARK) / 2, y + WATERMARK.size / 3, WATERMARK);
  document.restore();
}

function stamp({ type, width }: Paper, word: string, top: number): void {
  const left = MARGIN + width - STAMP_WIDTH;
  const draft = word === 'DRAFT';
  type.document
    .roundedRect(left, top, STAMP_WIDTH, 24, 3)
    .lineWidth(1.2)
    .fillAndStroke(draft ? 'black' : 'white', 'black');
  const style = { ...STAMP, colour: draft ? 'white' : 'black' };
  type.draw(word, left + (STAMP_WIDTH - type.widthOf(word, STAMP)) / 2, top + 16.7, style);
}
