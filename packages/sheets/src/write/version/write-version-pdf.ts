import { inPages } from '../table.ts';
import { asBytes, writeOnThread } from '../write-on-thread.ts';
import type { LoadingList } from './loading-list.ts';

/** A list on its way to the thread, with its long parts as bytes. */
export type PackedList = Omit<LoadingList, 'lines' | 'left'> & Record<'lines' | 'left', Uint8Array[]>;

/** For the dock: a page or more a vehicle, then an overview and what is left behind. */
export async function writeVersionPdf(list: LoadingList): Promise<Uint8Array> {
  const job: PackedList = { ...list, lines: await packed(list.lines), left: await packed(list.left) };
  return writeOnThread('loading-list', job);
}

async function packed(lines: object[]): Promise<Uint8Array[]> {
  const pages: Uint8Array[] = [];
  for (const page of inPages(lines, (line) => line)) pages.push(await asBytes(page));
  return pages;
}
