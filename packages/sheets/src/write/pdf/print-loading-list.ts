import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { type LoadedLine, type LoadingList, nameOf } from '../version/loading-list.ts';
import { momentOf, stampOf } from '../version/standing.ts';
import { Figures, whole } from './figures.ts';
import { overviewStrips } from './overview-pages.ts';
import { footer, letterhead, watermark } from './page-frame.ts';
import { gap, heightOf, paginate, type Strip } from './paginate.ts';
import { MARGIN, type Paper, paragraph, SMALL, TITLE } from './paper.ts';
import { restOfLine } from './rest-of-line.ts';
import { Typesetter } from './typesetter.ts';
import { vehicleStrips } from './vehicle-pages.ts';

/** A4 and Letter, in points. */
const PAGE_SIZES = { METRIC: [595.28, 841.89], US: [612, 792] };
const FOOTER_ROOM = 12;

export function printLoadingList(list: LoadingList, fonts: URL): Promise<Uint8Array> {
  const size = PAGE_SIZES[list.team.unitSystem];
  const info = { Title: `${list.planName}: loading list, version ${list.number}`, Creator: 'Loadwright' };
  const document = new PDFDocument({ size, margin: 0, autoFirstPage: false, info, lang: 'en-GB', displayTitle: true });
  const paper = { type: new Typesetter(document, fonts), width: size[0] - 2 * MARGIN };
  const pages = layOut(paper, list, size[1] - 2 * MARGIN - FOOTER_ROOM);
  const [printed] = paper.type.wrap(`Printed on ${momentOf(new Date(), list)}`, paper.width, SMALL);
  for (const [index, strips] of pages.entries()) {
    document.addPage();
    if (stampOf(list) === 'DRAFT') watermark(paper);
    let top = MARGIN;
    for (const { height, draw } of strips) {
      draw(top);
      top += height;
    }
    footer(paper, printed, `Page ${whole(index + 1)} of ${whole(pages.length)}`);
  }
  document.end();
  return buffer(document);
}

function layOut(paper: Paper, list: LoadingList, room: number): Strip[][] {
  const figures = new Figures(paper, list);
  const head = letterhead(paper, list);
  const section = (title: string, place: string, body: Strip[]): Strip[][] => {
    const name = paragraph(paper, title, TITLE, 4);
    const top = (sheet: string): Strip[] => [...head, ...name, ...paragraph(paper, place + sheet, SMALL), gap(4)];
    const pages = paginate(body, room - heightOf(top('')));
    const sheet = (index: number): string =>
      pages.length > 1 ? ` · sheet ${whole(index + 1)} of ${whole(pages.length)}` : '';
    return pages.map((strips, index) => [...top(sheet(index)), ...strips]);
  };
  const linesOf = new Map(list.loads.map(({ id }): [string, LoadedLine[]] => [id, []]));
  for (const line of list.lines) linesOf.get(line.loadId)?.push(line);
  const restOf = restOfLine(list);
  const vehicles = list.loads.flatMap((load, index) => {
    const place = `Vehicle ${whole(index + 1)} of ${whole(list.loads.length)}`;
    return section(nameOf(load), place, vehicleStrips(paper, figures, load, linesOf.get(load.id) ?? [], restOf));
  });
  return [...vehicles, ...section('Overview', 'The whole plan', overviewStrips(paper, figures, list))];
}
