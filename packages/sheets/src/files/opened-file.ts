import type { Grid, Sheet } from './grid.ts';
import { type OpenFile, openFile, type Wanted } from './open-file.ts';

/** A file that is read with several sets of corrections is unpacked and parsed once. Nothing may change its grids. */
export class OpenedFile {
  private last?: { encoding: Wanted['encoding']; file: OpenFile };

  open(bytes: Uint8Array, wanted: Wanted): OpenFile {
    if (!this.last || this.last.encoding !== wanted.encoding) {
      const file = openFile(bytes, wanted);
      if (Array.isArray(file.content)) file.content = file.content.map(readingOnce);
      this.last = { encoding: wanted.encoding, file };
    }
    return this.last.file;
  }
}

function readingOnce(sheet: Sheet): Sheet {
  const grids = new Map<number | undefined, Grid>();
  function read(rows?: number): Grid {
    const grid = grids.get(rows) ?? sheet.read(rows);
    grids.set(rows, grid);
    return grid;
  }
  return { name: sheet.name, hidden: sheet.hidden, read };
}
