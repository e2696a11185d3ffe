/**
 * Walks XML or HTML without building it. The spreadsheet library builds a whole workbook before any limit can be
 * checked, and a few bytes of repeated rows or of a wide range make that gigabytes. Entities of a DTD are not expanded.
 */
export interface Visitor {
  /** Names come without their prefix. An empty element is opened and closed. */
  open(name: string, attributes: string): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Ends the walk early. */
  done?(): boolean;
}

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, SLASH, COLON, EQUALS, END, QUOTE, APOSTROPHE] = [...' /:=>"\''].map(code);

export function scanMarkup(markup: string, visitor: Visitor): void {
  const after = (mark: string, from: number): number => {
    const found = markup.indexOf(mark, from);
    return found < 0 ? markup.length : found + mark.length;
  };
  for (let at = 0; at < markup.length && !visitor.done?.(); ) {
    const start = markup.indexOf('<', at);
    if (start < 0) return;
    if (start > at) visitor.text?.(unescaped(markup.slice(at, start)));
    if (markup[start + 1] === '!' && markup.startsWith('<!--', start)) at = after('-->', start);
    else if (markup[start + 1] === '!' && markup.startsWith('<![CDATA[', start)) {
      at = after(']]>', start);
      visitor.text?.(markup.slice(start + '<![CDATA['.length, at - ']]>'.length));
    } else at = visitTag(markup, start, visitor);
  }
}

function visitTag(markup: string, start: number, visitor: Visitor): number {
  const closing = markup.charCodeAt(start + 1) === SLASH;
  let nameStart = start + (closing ? 2 : 1);
  let at = nameStart;
  for (let next = markup.charCodeAt(at); next > SPACE && next !== SLASH && next !== END; next = markup.charCodeAt(++at))
    if (next === COLON) nameStart = at + 1;
  const nameEnd = at;
  for (; at < markup.length && markup.charCodeAt(at) !== END; at++) {
    const next = markup.charCodeAt(at);
    if ((next !== QUOTE && next !== APOSTROPHE) || markup.charCodeAt(at - 1) !== EQUALS) continue;
    at = markup.indexOf(markup[at], at + 1);
    if (at < 0) return markup.length;
  }
  const name = markup.slice(nameStart, nameEnd);
  if (!closing) visitor.open(name, markup.slice(nameEnd, at));
  if (closing || markup.charCodeAt(at - 1) === SLASH) visitor.close?.(name);
  return at + 1;
}

const patterns = new Map<string, RegExp>();

/** `name` is without its prefix. */
export function attribute(attributes: string, name: string): string | undefined {
  let pattern = patterns.get(name);
  if (!pattern) {
    pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s"']+))`, 'i');
    patterns.set(name, pattern);
  }
  const found = pattern.exec(attributes);
  return found ? unescaped(found[1] ?? found[2] ?? found[3]) : undefined;
}

/** A whole number of at least 1, as spans and repeats are. */
export const countAttribute = (attributes: string, name: string): number =>
  Math.max(1, Math.floor(Number(attribute(attributes, name))) || 1);

export const isSet = (attributes: string, name: string): boolean =>
  /^(1|true)$/.test(attribute(attributes, name) ?? '');

const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', szlig: 'ß', sup3: '³', times: '×' },
    ...{ deg: '°', euro: '€', ndash: '–', mdash: '—', rsquo: '’', oslash: 'ø', Oslash: 'Ø' },
  }),
);
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?\w{1,8});/g, (entity, name: string) => {
    const point = name[0] === '#' ? Number(name.slice(1).replace(/^x/i, '0x')) : Number.NaN;
    if (Number.isInteger(point) && point <= 0x10ffff) return String.fromCodePoint(point);
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent ? (name[0] + String.fromCharCode(accent)).normalize() : entity);
  });
}
