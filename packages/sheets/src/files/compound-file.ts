const SECTORS_IN_HEADER = 109;
/** Chains that share their ends are copied once for each start. */
const MOST_BYTES_FOLLOWED = 200_000_000;

/**
 * An .xls file is chains of sectors. The library would follow one that returns to itself, or that runs backwards,
 * until memory runs out. Throws a `RangeError` if the table of chains lies outside the file.
 */
export function hasEndlessChain(bytes: Buffer): boolean {
  const size = bytes.readUInt16LE(30) === 12 ? 4096 : 512;
  const [sectors, perSector] = [Math.ceil(bytes.length / size) - 1, size / 4];
  const entry = (sector: number, index: number): number => bytes.readInt32LE((sector + 1) * size + index * 4);
  const tables = Array.from({ length: SECTORS_IN_HEADER }, (_, index) => bytes.readInt32LE(76 + index * 4));
  for (
    let more = bytes.readInt32LE(68);
    more >= 0 && tables.length * perSector < sectors;
    more = entry(more, perSector - 1)
  )
    for (let index = 0; index < perSector - 1; index++) tables.push(entry(more, index));

  // In the library's order, which starts at the directory.
  const directory = bytes.readUInt32LE(48);
  const reached = new Uint8Array(sectors);
  let followed = 0;
  for (let offset = 0; offset < sectors; offset++) {
    let sector = (directory + offset) % sectors;
    if (reached[sector]) continue;
    while (sector >= 0 && sector < sectors) {
      reached[sector] = 1;
      followed += size;
      if (followed > MOST_BYTES_FOLLOWED) return true;
      const table = tables[Math.floor(sector / perSector)];
      sector = table >= 0 ? entry(table, sector % perSector) : -1;
    }
  }
  return false;
}
