import type { Encoding } from '../corrections.ts';
import { Phrase } from '../headings/phrase.ts';
import { Unreadable } from '../unreadable.ts';

const SNIFFED_BYTES = 512;
const JUDGED_CHARACTERS = 20_000;
/** In order of likelihood. */
const CODE_PAGES: Encoding[] = ['windows-1252', 'gbk', 'big5', 'macintosh'];
export const ADVICE = 'Save the sheet as .xlsx or "CSV UTF-8" and try again.';

export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** Nothing in the file shows that the code page is the right one. */
  guessed: boolean;
}

export function decodeText(bytes: Uint8Array, fileLabel: string, wanted?: Encoding): DecodedText {
  const encoding = wanted ?? unicodeEncodingOf(bytes);
  const strict = decodeStrictly(bytes, encoding);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (strict === undefined && (wanted || encoding !== 'utf-8' || marked))
    throw new Unreadable(`${fileLabel} is ${wanted ? 'not' : 'damaged'} ${encoding.toUpperCase()} text. ${ADVICE}`);
  if (isBinary(strict ?? new TextDecoder('latin1').decode(bytes.subarray(0, JUDGED_CHARACTERS))))
    throw new Unreadable(`${fileLabel} is a binary file, not CSV text. ${ADVICE}`);
  const decoded = strict === undefined ? fromCodePage(bytes, fileLabel) : { text: strict, encoding, guessed: false };
  // Old Windows programs end a file with Ctrl-Z.
  return decoded.text.endsWith('\x1a') ? { ...decoded, text: decoded.text.slice(0, -1) } : decoded;
}

/** Some databases pad their texts with zero bytes, but not their headings, and they write no other control codes. */
function isBinary(text: string): boolean {
  const start = text.slice(0, JUDGED_CHARACTERS);
  const zero = start.indexOf('\0');
  return zero >= 0 && (!/[\r\n]/.test(start.slice(0, zero)) || /[^\P{Cc}\0\t\r\n\x7f-\x9f]/u.test(start));
}

/** By the byte-order mark or, without one, by the zero byte that UTF-16 puts beside each Latin letter. */
function unicodeEncodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.abs(even - odd) <= start.length / 8) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal: true });
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1 and lose its dashes and quotes.
    return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Short files fool statistical detectors, so code pages are judged by the headings that they yield. */
function fromCodePage(bytes: Uint8Array, fileLabel: string): DecodedText {
  const lossy = new TextDecoder().decode(bytes);
  const sample = lossy.slice(Math.max(0, lossy.search(/[^\p{ASCII}]/u))).slice(0, JUDGED_CHARACTERS);
  const [sound, broken] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map((pattern) => sample.match(pattern)?.length ?? 0);
  const trials = CODE_PAGES.flatMap((encoding) => {
    const text = decodeStrictly(bytes, encoding);
    return text === undefined ? [] : { text, encoding, known: knownWords(text) };
  });
  const [best] = trials.toSorted((a, b) => b.known - a.known);
  const chinese = trials.find(({ encoding }) => encoding === 'gbk');
  if (best.known > knownWords(lossy) && best.encoding !== 'windows-1252') return { ...best, guessed: best.known < 2 };
  if (chinese && sound <= broken * 2 && best.known === chinese.known && comesInPairs(bytes))
    return { ...chinese, guessed: true };
  if (sound > 0) {
    // UTF-8 with a stray byte must not be taken for a code page, which would garble all its other accents.
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split(/\r\n|\r|\n/).length;
    throw new Unreadable(`${fileLabel} has bytes on line ${line} that are not UTF-8 text. ${ADVICE}`);
  }
  return { ...trials[0], guessed: true };
}

function knownWords(text: string): number {
  const cells = new Set(text.slice(0, JUDGED_CHARACTERS).split(/[,;\t|\r\n<>"]/));
  const telling = [...cells].filter((cell) => /\p{sc=Han}{2}|[a-z][äöüß]/iu.test(cell)).slice(0, 200);
  return telling.filter((cell) => new Phrase(cell).parts.every(({ term }) => term)).length;
}

/** Chinese words are runs of byte pairs above ASCII, while accents stand alone among Latin letters. */
function comesInPairs(bytes: Uint8Array): boolean {
  let [inWords, all, run] = [0, 0, 0];
  for (let at = 0; at <= bytes.length; at++) {
    if (bytes[at] > 0x7f) run++;
    else [inWords, all, run] = [inWords + (run >= 4 ? run : 0), all + run, 0];
  }
  return inWords >= all / 2;
}
