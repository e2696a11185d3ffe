const SECTORS_IN_HEADER = 109;

/**
 * An .xls file is chains of sectors. The library would follow a chain that returns to itself until memory runs out.
 * Throws a `RangeError` if the table of chains lies outside the file.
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

  const reachedFrom = new Int32Array(sectors).fill(-1);
  for (let start = 0; start < sectors; start++) {
    let sector = start;
    while (reachedFrom[sector] === -1) {
      reachedFrom[sector] = start;
      const table = tables[Math.floor(sector / perSector)];
      sector = table >= 0 ? entry(table, sector % perSector) : -1;
    }
    if (reachedFrom[sector] === start) return true;
  }
  return false;
}
