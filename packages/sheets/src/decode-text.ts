import { Unreadable } from './reading.ts';

const SIGNATURES: [start: number[], kind: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a workbook (.xlsx, .ods) or a zip archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an Excel workbook (.xls)'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF document'],
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0xff, 0xfe, 0x00, 0x00], 'UTF-32 text'],
];

const SNIFFED_BYTES = 512;
const ADVICE = 'Save the sheet as "CSV UTF-8" and try again.';

export interface DecodedText {
  text: string;
  /** The bytes were not Unicode, and were taken to be Windows-1252. */
  guessed: boolean;
}

export function decodeText(bytes: Uint8Array, fileLabel: string): DecodedText {
  const signature = SIGNATURES.find(([start]) => start.every((byte, index) => bytes[index] === byte));
  if (signature) throw new Unreadable(`${fileLabel} is ${signature[1]}, which is not read. ${ADVICE}`);

  const encoding = unicodeEncodingOf(bytes);
  const strict = decodeStrictly(bytes, encoding);
  if (strict === undefined && (encoding !== 'utf-8' || bytes[0] === 0xef))
    throw new Unreadable(`${fileLabel} is damaged ${encoding.toUpperCase()} text. ${ADVICE}`);
  if (strict === undefined) refuseMixedEncodings(bytes, fileLabel);
  // Without `stream`, some releases of Node read this code page as Latin-1 and lose its dashes and quotes.
  const text = strict ?? new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (text.includes('\0')) throw new Unreadable(`${fileLabel} is a binary file, not CSV text. ${ADVICE}`);
  return { text: withoutEndOfFileMark(text), guessed: strict === undefined };
}

/** By the byte-order mark or, without one, by the zero byte that UTF-16 puts beside each Latin letter. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.abs(even - odd) <= start.length / 4) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte must not be taken for a code page, which would garble all its other accents. */
function refuseMixedEncodings(bytes: Uint8Array, fileLabel: string): void {
  const text = new TextDecoder().decode(bytes);
  if (!/[^\p{ASCII}\ufffd]/u.test(text)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n|\r|\n/).length;
  throw new Unreadable(`${fileLabel} has bytes on line ${line} that are not UTF-8 text. ${ADVICE}`);
}

/** Old Windows programs end a file with Ctrl-Z. */
function withoutEndOfFileMark(text: string): string {
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
