import { inflateRawSync } from 'node:zlib';
import { SHEET_LIMITS } from '../limits.ts';
import { damaged, Unreadable } from '../unreadable.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const ENTRY = 0x02014b50;
/** The value is in the entry's Zip64 field. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  encrypted: boolean;
  stored: boolean;
  size: number;
  packedSize: number;
  offset: number;
}

export const encrypted = (): Unreadable =>
  new Unreadable('The workbook is protected by a password. Save a copy without one.');

const tooLarge = (): Unreadable =>
  new Unreadable(`The workbook is too large unpacked; the limit is ${SHEET_LIMITS.unpackedBytes / 1e6} MB. Split it.`);

/** Unpacks only the parts that are asked for, and stops at the size that each declares, so a lie gains nothing. */
export class Archive {
  private readonly bytes: Buffer;
  private readonly entries = new Map<string, Entry>();
  private unpackedBytes = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      this.readDirectory();
    } catch (error) {
      throw error instanceof RangeError ? damaged() : error;
    }
    const declared = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
    if (declared > SHEET_LIMITS.unpackedBytes) throw tooLarge();
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Empty for a part that is not there. */
  text(path: string): string {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return '';
    if (entry.encrypted) throw encrypted();
    // A sheet is unpacked twice, to choose it and to read it. Many sheets that name one part must not go on for ever.
    this.unpackedBytes += entry.size;
    if (this.unpackedBytes > 2 * SHEET_LIMITS.unpackedBytes) throw tooLarge();
    try {
      const { bytes } = this;
      const start = entry.offset + 30 + bytes.readUInt16LE(entry.offset + 26) + bytes.readUInt16LE(entry.offset + 28);
      const packed = bytes.subarray(start, start + entry.packedSize);
      const part = entry.stored ? packed : inflateRawSync(packed, { maxOutputLength: entry.size + 1 });
      if (part.length === entry.size) return new TextDecoder(part[0] === 0xff ? 'utf-16le' : 'utf-8').decode(part);
    } catch {
      // Reported below, like a part of another size than it declares.
    }
    throw damaged();
  }

  private readDirectory(): void {
    const { bytes } = this;
    const end = bytes.lastIndexOf(END_OF_DIRECTORY);
    if (end < 0) throw damaged();
    let at = bytes.readUInt32LE(end + 16);
    if (at === ELSEWHERE) at = Number(bytes.readBigUInt64LE(bytes.lastIndexOf(END_OF_DIRECTORY_64, end) + 48));
    while (bytes.readUInt32LE(at) === ENTRY) {
      const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
      const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
      let field = nameEnd;
      while (field + 4 <= extraEnd && bytes.readUInt16LE(field) !== 1) field += 4 + bytes.readUInt16LE(field + 2);
      let wide = 0;
      const [size, packedSize, offset] = [24, 20, 42]
        .map((place) => bytes.readUInt32LE(at + place))
        .map((value) => (value === ELSEWHERE ? Number(bytes.readBigUInt64LE(field + 4 + 8 * wide++)) : value));
      const path = bytes
        .toString('utf8', at + 46, nameEnd)
        .replaceAll('\\', '/')
        .replace(/^\//, '');
      const flags = { encrypted: (bytes.readUInt16LE(at + 8) & 1) === 1, stored: bytes.readUInt16LE(at + 10) === 0 };
      this.entries.set(path.toLowerCase(), { ...flags, size, packedSize, offset });
      at = extraEnd + bytes.readUInt16LE(at + 32);
    }
  }
}
