import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip, type Gunzip } from 'node:zlib';
import { BackupFileError, END_OF_ROWS, FORMAT_VERSION, type Header, SIGNATURE } from './format.ts';

const NEWLINE = 0x0a;

/** Reads a backup in order, with little memory: `header`, `rows` for each of its tables, then `finish`. */
export class BackupReader {
  private readonly hash = createHash('sha256');
  private readonly source: Gunzip;
  private readonly chunks: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly file: string) {
    this.source = pipeline(createReadStream(file), createGunzip({ chunkSize: 256 * 1024 }), () => {});
    this.chunks = this.source[Symbol.asyncIterator]();
  }

  async header(): Promise<Header> {
    await this.fill(SIGNATURE.length + 1);
    if (this.unread.toString('utf8', 0, SIGNATURE.length + 1) !== `${SIGNATURE} `) throw this.notABackup();
    const version = Number((await this.line()).slice(SIGNATURE.length));
    if (version > FORMAT_VERSION)
      throw new BackupFileError(`${this.file} is from a newer release, in format ${version}. Upgrade Loadwright.`);
    const header = parseHeader(await this.line());
    if (version !== FORMAT_VERSION || !header) throw this.damaged();
    return header;
  }

  /** One table's rows, in pieces of any size. */
  async *rows(): AsyncIterable<Buffer> {
    await this.fill(END_OF_ROWS.length);
    if (this.unread.toString('utf8', 0, END_OF_ROWS.length) !== END_OF_ROWS) {
      const marker = `\n${END_OF_ROWS}`;
      while (!this.unread.includes(marker)) {
        // The marker can straddle two chunks.
        if (this.unread.length > marker.length) yield this.take(this.unread.length - marker.length);
        if (!(await this.fill(this.unread.length + 1))) throw this.damaged();
      }
      yield this.take(this.unread.indexOf(marker) + 1);
    }
    this.take(END_OF_ROWS.length);
  }

  /** Only now is what was read known to be sound. */
  async finish(): Promise<void> {
    const expected = `sha256 ${this.hash.copy().digest('hex')}\n`;
    if ((await this.line()) !== expected || (await this.fill(1))) throw this.damaged();
  }

  close(): void {
    this.source.destroy();
  }

  private async line(): Promise<string> {
    while (!this.unread.includes(NEWLINE)) if (!(await this.fill(this.unread.length + 1))) throw this.damaged();
    return this.take(this.unread.indexOf(NEWLINE) + 1).toString();
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    this.hash.update(taken);
    return taken;
  }

  /** False when the file ends before that many bytes are at hand. */
  private async fill(length: number): Promise<boolean> {
    while (this.unread.length < length) {
      const { done, value } = await this.chunks.next().catch((cause: NodeJS.ErrnoException) => {
        if (cause.code === 'ENOENT') throw new BackupFileError(`There is no file ${this.file}.`);
        if (!cause.code?.startsWith('Z_')) throw new BackupFileError(`Cannot read ${this.file} (${cause.code}).`);
        throw cause.message === 'incorrect header check' ? this.notABackup() : this.damaged();
      });
      if (done) return false;
      this.unread = Buffer.concat([this.unread, value]);
    }
    return true;
  }

  private notABackup(): BackupFileError {
    return new BackupFileError(`${this.file} is not a Loadwright backup.`);
  }

  private damaged(): BackupFileError {
    return new BackupFileError(`${this.file} is damaged or cut short. Use another copy.`);
  }
}

function parseHeader(line: string): Header | undefined {
  try {
    const header: Header = JSON.parse(line);
    const texts = [
      header.release,
      header.createdAt,
      ...header.migrations.flatMap(({ name, checksum }) => [name, checksum]),
      ...header.tables.flatMap(({ name, columns }) => [name, ...columns]),
      ...header.sequences.flatMap(({ name, value }) => [name, value]),
    ];
    return header.migrations.length > 0 && texts.every((text) => typeof text === 'string') ? header : undefined;
  } catch {
    return undefined;
  }
}
